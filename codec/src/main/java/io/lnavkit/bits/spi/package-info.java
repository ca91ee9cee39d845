/** Channel codes that run across messages. Not part of the API. */
@NullMarked
package io.lnavkit.bits.spi;

import org.jspecify.annotations.NullMarked;
