package io.lnavkit.format.csv;

import io.lnavkit.bits.Field;
import io.lnavkit.broadcast.Signals;
import io.lnavkit.format.io.Container;
import io.lnavkit.format.io.FormatWriter;
import io.lnavkit.format.io.Head;
import io.lnavkit.format.io.Values;
import io.lnavkit.message.DataSet;
import io.lnavkit.message.Notes;
import io.lnavkit.message.Parameter;
import io.lnavkit.message.Signal;
import io.lnavkit.message.Sink;
import io.lnavkit.message.spi.SignalSpec;
import io.lnavkit.text.Decimals;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;

/** A row for each data set, with the values in the units of the specification. */
public final class Csv implements Container {
  /** The further parameters of the later families get columns only where they may be needed. */
  private static final List<Parameter> USUAL =
      List.copyOf(EnumSet.range(Parameter.IODC, Parameter.CIS));

  private static final int MOST_WAITING = 10_000;

  /** A line of CSV. Text that a spreadsheet would run as a formula gets an apostrophe in front. */
  public static String row(List<String> cells) {
    StringBuilder line = new StringBuilder();
    try (CSVPrinter printer =
        new CSVPrinter(line, CSVFormat.DEFAULT.builder().setRecordSeparator('\n').get())) {
      printer.printRecord(
          cells.stream()
              .map(
                  cell ->
                      cell.matches("(?s)[\\s]*[=+\\-@].*|[\\t\\r].*")
                              && !cell.matches("-[\\d.]+(e[+-]\\d+)?")
                          ? "'" + cell
                          : cell)
              .toList());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return line.toString();
  }

  @Override
  public int score(Head head) {
    return head.firstLine().startsWith("sv,transmitted,toe,") ? CERTAIN : 0;
  }

  @Override
  public Sink writer(OutputStream out, Notes notes) {
    return new FormatWriter(out, notes) {
      private final Set<Signal> complete = new HashSet<>();
      private final List<DataSet> waiting = new ArrayList<>();
      private boolean started;
      private List<Parameter> columns = USUAL;

      @Override
      public void expect(Collection<Signal> signals) {
        columns =
            Stream.of(Parameter.values())
                .filter(
                    parameter ->
                        columns.contains(parameter)
                            || signals.stream().anyMatch(signal -> has(signal, parameter)))
                .toList();
      }

      /** The first rows wait, since the header must have the columns of all their families. */
      @Override
      public void dataSet(DataSet dataSet) {
        waiting.add(dataSet);
        if (started || waiting.size() == MOST_WAITING) {
          finish();
        }
      }

      @Override
      protected void idle() {
        if (!waiting.isEmpty()) {
          finish();
        }
      }

      private void row(DataSet dataSet) {
        if (complete.add(dataSet.signal())
            && Stream.of(Parameter.values())
                .anyMatch(
                    parameter ->
                        has(dataSet.signal(), parameter) && !columns.contains(parameter))) {
          complete.remove(dataSet.signal());
          leaveOut(
              dataSet.satellite().system()
                  + SignalSpec.of(dataSet.signal()).qualifier()
                  + " data set");
          notes.warning(
              "The columns of every family must be known from the start. Add --family all.");
          return;
        }
        List<String> cells =
            new ArrayList<>(
                List.of(
                    dataSet.satellite().toString(),
                    dataSet.isTransmissionKnown() ? dataSet.transmitted().toString() : "",
                    dataSet.toe().toString(),
                    Integer.toString(dataSet.toe().week())));
        List<Integer> indices = dataSet.accuracy().indices();
        OptionalDouble nominal =
            indices.size() == 1
                ? SignalSpec.of(dataSet.signal()).accuracy().scale().nominalMetres(indices.get(0))
                : OptionalDouble.empty();
        cells.add(nominal.isPresent() ? Decimals.exact(nominal.getAsDouble()) : "");
        for (Parameter parameter : columns) {
          cells.add(
              dataSet
                  .field(parameter)
                  .map(field -> cell(Values.of(field, dataSet.raw(parameter))))
                  .orElse(""));
        }
        // No cell comes from the user, and none needs quotes.
        write(String.join(",", cells) + "\n");
      }

      @Override
      protected void finish() {
        if (!started) {
          started = true;
          expect(waiting.stream().map(DataSet::signal).collect(Collectors.toSet()));
          write(
              "sv,transmitted,toe,toe_week,ura_nominal_metres,"
                  + columns.stream().map(Csv::column).collect(Collectors.joining(","))
                  + "\n");
        }
        waiting.forEach(this::row);
        waiting.clear();
      }
    };
  }

  private static String cell(double value) {
    return Double.compare(value, -0.0) == 0 ? "-0" : Decimals.exact(value);
  }

  private static boolean has(Signal signal, Parameter parameter) {
    return signal.family().dataSetLayouts().stream()
        .anyMatch(layout -> layout.find(parameter.key()).isPresent());
  }

  private static String column(Parameter parameter) {
    Field field =
        Signals.families().stream()
            .flatMap(family -> family.dataSetLayouts().stream())
            .flatMap(layout -> layout.find(parameter.key()).stream())
            .findFirst()
            .orElseThrow();
    return (field.key() + field.unit().suffix())
        .replaceAll("([A-Z])", "_$1")
        .toLowerCase(Locale.ROOT);
  }
}
