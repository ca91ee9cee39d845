/**
 * The inside of the file formats. Each has a package below this one, which turns its bytes into
 * subframes or data sets and back. Only {@link io.lnavkit.format.ReadOptions} is part of the API;
 * open and write files through {@code files}.
 */
@NullMarked
package io.lnavkit.format;

import org.jspecify.annotations.NullMarked;
