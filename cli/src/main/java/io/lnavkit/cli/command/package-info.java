/** One class for each command: flags in, one call to the library, text out. */
@NullMarked
package io.lnavkit.cli.command;

import org.jspecify.annotations.NullMarked;
