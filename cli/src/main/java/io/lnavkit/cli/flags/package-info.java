/** The flags that several commands share. */
@NullMarked
package io.lnavkit.cli.flags;

import org.jspecify.annotations.NullMarked;
