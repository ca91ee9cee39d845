package io.lnavkit.job;

import io.lnavkit.finding.Code;
import io.lnavkit.finding.Finding;
import io.lnavkit.message.DataSet;
import io.lnavkit.message.ForwardingSink;
import io.lnavkit.message.Notes;
import io.lnavkit.message.Sink;
import io.lnavkit.message.Subframe;
import io.lnavkit.message.SystemData;
import io.lnavkit.message.TimedSubframe;
import io.lnavkit.text.Decimals;

/** Counts what passes and what is damaged, shows the first few findings, and sums up at the end. */
final class Damage extends ForwardingSink {
  private static final int MOST_SHOWN = 10;

  private final Notes notes;
  private long subframes;
  private long others;
  private long damaged;
  private long inverted;
  private long repaired;
  private long undated;
  private long unnamed;
  private long shown;
  private boolean unchecked;

  Damage(Notes notes, Sink next) {
    super(next);
    this.notes = notes;
  }

  @Override
  public void subframe(TimedSubframe timed) {
    Subframe subframe = timed.subframe();
    subframes++;
    if (subframe.isDamaged()) {
      damaged++;
      if (shown++ < MOST_SHOWN) {
        notes.warning(timed.place(subframe.defects().get(0)).toString());
      }
    } else if (subframe.isInverted()) {
      inverted++;
    }
    repaired += timed.repairedBits().isEmpty() ? 0 : 1;
    undated += timed.week() == TimedSubframe.UNKNOWN && subframe.isIntact() ? 1 : 0;
    unnamed += timed.satellite() == null ? 1 : 0;
    unchecked |= timed.has(TimedSubframe.Mark.PARITY_UNCHECKED);
    next.subframe(timed);
  }

  @Override
  public void dataSet(DataSet dataSet) {
    others++;
    next.dataSet(dataSet);
  }

  @Override
  public void systemData(SystemData item) {
    others++;
    next.systemData(item);
  }

  @Override
  public void finding(Finding finding) {
    if (finding.code() == Code.RECORD_DAMAGED) {
      subframes++;
      damaged++;
    }
    if (shown++ < MOST_SHOWN) {
      notes.warning(finding.toString());
    }
    next.finding(finding);
  }

  boolean isEmpty() {
    return subframes + others == 0;
  }

  /** Whether all subframes lack their satellite, without which they make no data set. */
  boolean isUnnamed() {
    return unnamed > 0 && unnamed + damaged >= subframes && others == 0;
  }

  void report() {
    if (damaged == 0 && shown > MOST_SHOWN) {
      notes.warning(
          "There are "
              + (shown - MOST_SHOWN)
              + " more findings. `lnavkit verify` lists every one.");
    } else if (damaged > 0) {
      notes.warning(
          damaged
              + " of "
              + Decimals.count(subframes, "subframe")
              + (damaged == 1 ? " is" : " are")
              + " damaged. `lnavkit verify` lists every finding.");
    }
    if (repaired > 0) {
      notes.warning(
          "Repaired "
              + Decimals.count(repaired, "subframe")
              + ", each marked; three flipped bits can pass for one.");
    }
    if (inverted > 0) {
      notes.note(Decimals.count(inverted, "subframe") + " had inverted polarity.");
    }
    if (undated > 0) {
      notes.note(
          "The week of "
              + Decimals.count(undated, "subframe")
              + " is unknown: the input has no time and no subframe 1.");
    }
    if (unchecked) {
      notes.note("The log carries no parity, so parity was not checked.");
    }
  }
}
