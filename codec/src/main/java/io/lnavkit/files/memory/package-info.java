/** How the contents of a file are held in memory. Not part of the API. */
@NullMarked
package io.lnavkit.files.memory;

import org.jspecify.annotations.NullMarked;
