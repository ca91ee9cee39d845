package io.lnavkit.broadcast;

import io.lnavkit.broadcast.receive.Assembly;
import io.lnavkit.finding.Code;
import io.lnavkit.finding.Finding;
import io.lnavkit.gnss.Satellite;
import io.lnavkit.message.DataSet;
import io.lnavkit.message.ForwardingSink;
import io.lnavkit.message.OrbitClasses;
import io.lnavkit.message.Sink;
import io.lnavkit.message.TimedSubframe;
import io.lnavkit.message.spi.Times;

/**
 * Passes subframes on, and adds the data sets and the system data that they hold. A data set
 * assembles from intact subframes in any order, when their family says that they belong together; a
 * repeat of it is not passed on. The first subframe that lacks its satellite or its week gets a
 * finding, since it can give nothing.
 */
public final class Assembler extends ForwardingSink {
  private final Assembly assembly;
  private boolean explained;

  public Assembler(OrbitClasses classes, Sink next) {
    super(next);
    assembly = new Assembly(classes, next);
  }

  @Override
  public void subframe(TimedSubframe timed) {
    next.subframe(timed);
    Satellite satellite = timed.satellite();
    if (!timed.subframe().isIntact()) {
      return;
    }
    if (satellite == null || !Times.isDated(timed)) {
      explain(timed);
    } else {
      assembly.channel(satellite, timed).take(timed, false);
    }
  }

  private void explain(TimedSubframe timed) {
    if (!explained) {
      explained = true;
      next.finding(
          timed.place(
              new Finding(
                  Code.NOT_ASSEMBLED,
                  timed.satellite() == null
                      ? "Subframes that do not name their satellite make no data set. Choose the"
                          + " one satellite that sent them, with --sv or"
                          + " ReadOptions.withSatellites."
                      : "Subframes whose week is unknown make no data set. The input needs a time,"
                          + " or a subframe with the week and a Dater to pass it on.")));
    }
  }

  @Override
  public void dataSet(DataSet dataSet) {
    assembly.decoded(dataSet);
  }

  @Override
  public void boundary() {
    assembly.flush();
    assembly.boundary();
    next.boundary();
  }

  @Override
  public void end() {
    assembly.flush();
    next.end();
  }
}
