/**
 * Protection levels: what the broadcast accuracy means for a user's position. Start with {@link
 * io.lnavkit.protection.Protection}. It is an analysis tool, and not certified for flight.
 */
@NullMarked
package io.lnavkit.protection;

import org.jspecify.annotations.NullMarked;
