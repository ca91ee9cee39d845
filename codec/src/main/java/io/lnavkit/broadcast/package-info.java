/**
 * A stream of subframes in time. Sending: {@code Scenario}, {@code Schedule}, {@code Broadcast}.
 * Receiving: {@code Synchroniser}, {@code Dater}, {@code Assembler}. Faults: {@code Fault}, {@code
 * FaultInjector}. Their working parts are in {@code send}, {@code receive} and {@code faults},
 * which are not part of the API.
 */
@NullMarked
package io.lnavkit.broadcast;

import org.jspecify.annotations.NullMarked;
