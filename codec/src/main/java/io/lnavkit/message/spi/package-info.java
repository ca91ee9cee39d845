/**
 * What a message family tells the family-neutral code, beyond the public {@code Family} and {@code
 * Signal}. It is internal, so that it can change when a family is added.
 */
@NullMarked
package io.lnavkit.message.spi;

import org.jspecify.annotations.NullMarked;
