package io.lnavkit.verify;

import io.lnavkit.finding.Code;
import io.lnavkit.message.Health;
import java.util.Set;

/**
 * What a user could make of one signal of a satellite, at its worst.
 *
 * @param band the signal, as {@link io.lnavkit.message.Signal#band} names it
 * @param reasons the findings that spoke against it at some time
 */
public record SignalVerdict(String band, Health.Status status, Set<Code> reasons) {}
