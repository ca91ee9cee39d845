/**
 * CNAV on L2C and L5, by IS-GPS-200N section 30 and IS-QZSS-PNT-005 4.3. WAD-RNSS is laid out as
 * QZSS.
 */
@NullMarked
package io.lnavkit.cnav;

import org.jspecify.annotations.NullMarked;
