/**
 * The one list of the signals, with their roles. It is internal; {@code Signals} is its public
 * front.
 */
@NullMarked
package io.lnavkit.broadcast.list;

import org.jspecify.annotations.NullMarked;
