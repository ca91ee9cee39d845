/**
 * Galileo's I/NAV on E1-B and E5b: its pages, word types, schedules and SISA. A subframe here is
 * one page, of an even and an odd part.
 */
@NullMarked
package io.lnavkit.galileo;

import org.jspecify.annotations.NullMarked;
