/**
 * The working parts of receiving: from bits to subframes, their times, and the data sets that they
 * hold. It is internal; {@code broadcast} has its public fronts.
 */
@NullMarked
package io.lnavkit.broadcast.receive;

import org.jspecify.annotations.NullMarked;
