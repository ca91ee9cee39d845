/**
 * Files as a user meets them: {@link io.lnavkit.files.Input} opens one and tells its format, and
 * {@link io.lnavkit.files.Format} lists the formats and gives their writers. No byte is decoded
 * here; that is the work of the packages below {@code format}.
 */
@NullMarked
package io.lnavkit.files;

import org.jspecify.annotations.NullMarked;
