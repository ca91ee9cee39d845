/** How jobs and commands treat files and pipes. Not part of the API. */
@NullMarked
package io.lnavkit.job.io;

import org.jspecify.annotations.NullMarked;
