/**
 * BeiDou's D1 and D2 messages on B1I, B2I and B3I, by BDS-SIS-ICD-B1I-3.0. The messages keep BeiDou
 * time; every time outside them is GPS time.
 */
@NullMarked
package io.lnavkit.beidou;

import org.jspecify.annotations.NullMarked;
