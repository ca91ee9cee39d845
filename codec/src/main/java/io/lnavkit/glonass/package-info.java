/**
 * GLONASS's FDMA message: its strings, their codes, its time scale, its state vectors and F_T. A
 * subframe here is one string.
 */
@NullMarked
package io.lnavkit.glonass;

import org.jspecify.annotations.NullMarked;
