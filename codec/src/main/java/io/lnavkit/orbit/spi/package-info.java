/**
 * Position and clock from a data set of any family. It is internal, so that it can change when a
 * family is added.
 */
@NullMarked
package io.lnavkit.orbit.spi;

import org.jspecify.annotations.NullMarked;
