/** What the commands print. */
@NullMarked
package io.lnavkit.cli.text;

import org.jspecify.annotations.NullMarked;
