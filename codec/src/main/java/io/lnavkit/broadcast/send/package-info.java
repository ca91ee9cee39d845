/**
 * The working parts of sending: which subframe goes on air when, and what the pages hold. It is
 * internal; {@code broadcast} has its public fronts.
 */
@NullMarked
package io.lnavkit.broadcast.send;

import org.jspecify.annotations.NullMarked;
