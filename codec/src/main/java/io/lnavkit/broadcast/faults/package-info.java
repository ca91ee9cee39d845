/**
 * The working parts of fault injection: what each kind of fault does, and what a receiver can then
 * find. It is internal; {@code broadcast} has its public fronts.
 */
@NullMarked
package io.lnavkit.broadcast.faults;

import org.jspecify.annotations.NullMarked;
