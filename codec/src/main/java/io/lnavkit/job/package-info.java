/**
 * What the commands do, each as one statement: {@link io.lnavkit.job.Generate}, {@link
 * io.lnavkit.job.Convert}, {@link io.lnavkit.job.Verify} and the other subclasses of {@link
 * io.lnavkit.job.Job}. Start here.
 *
 * <p>A job is set up by a chain of calls and run by the last one, which returns an {@link
 * io.lnavkit.job.Outcome}. Bad input is a {@link io.lnavkit.gnss.BadInputException}, and a failure
 * to write an {@link java.io.UncheckedIOException}. Messages name each setting by its command-line
 * flag: {@code --sv} is {@code satellites}, and {@code --skip-bad} is {@code skipBad}.
 */
@NullMarked
package io.lnavkit.job;

import org.jspecify.annotations.NullMarked;
