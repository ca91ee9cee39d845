/**
 * Subframes as source text for firmware and hardware: a C header, and a memory file for Verilog.
 */
@NullMarked
package io.lnavkit.format.source;

import org.jspecify.annotations.NullMarked;
