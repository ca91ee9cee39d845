package io.lnavkit.format.words;

import io.lnavkit.finding.Code;
import io.lnavkit.finding.Finding;
import io.lnavkit.format.ReadOptions;
import io.lnavkit.format.io.Container;
import io.lnavkit.format.io.FormatWriter;
import io.lnavkit.format.io.Head;
import io.lnavkit.format.io.Reading;
import io.lnavkit.format.io.Source;
import io.lnavkit.gnss.BadInputException;
import io.lnavkit.message.Notes;
import io.lnavkit.message.Sink;
import io.lnavkit.message.TimedSubframe;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/**
 * A subframe a line. What its source said of it stands in a comment above, which other readers can
 * ignore.
 */
public final class Words implements Container {
  private static final String MARKS = "# marks:";
  private static final String REPAIRED = "repaired-bit-";

  @Override
  public int score(Head head) {
    int score = 0;
    int lines = 0;
    for (String line : head.content().limit(20).toList()) {
      int words = 0;
      for (String token : WordsLine.tokens(line)) {
        words +=
            token.length() >= 6
                    && token.length() <= 10
                    && WordsLine.isHex(token)
                    && !token.replace("0", "").replace("1", "").isEmpty()
                ? 1
                : 0;
      }
      score += words >= 4 ? line.length() : 0;
      lines += words >= 10 && line.indexOf('{') < 0 ? 1 : 0;
      if (lines == 3) {
        return CERTAIN;
      }
    }
    return score;
  }

  private static String name(TimedSubframe.Mark mark) {
    return mark.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  @Override
  public Decoder decoder(Reading reading) {
    return new Lines(reading);
  }

  @Override
  public Sink writer(OutputStream out, Notes notes) {
    return new FormatWriter(out, notes) {
      private final TimedSubframe.Mark[] marks = TimedSubframe.Mark.values();

      @Override
      public void subframe(TimedSubframe timed) {
        StringBuilder said = new StringBuilder();
        for (TimedSubframe.Mark mark : marks) {
          said.append(timed.has(mark) ? " " + name(mark) : "");
        }
        timed.repairedBits().forEach(bit -> said.append(' ').append(REPAIRED).append(bit));
        write((said.length() == 0 ? "" : MARKS + said + "\n") + WordsLine.of(timed) + "\n");
      }
    };
  }

  private static final class Lines implements Decoder {
    private static final int MOST_BAD_FIRST_LINES = 100;

    private final Reading reading;
    private final Source source;
    private List<String> marks = List.of();

    /** Until a line has been read, bad ones may mean a file of another kind and not damage. */
    private final List<BadInputException> doubts = new ArrayList<>();

    private final ReadOptions.WordsAs form;
    private boolean found;

    Lines(Reading reading) {
      this.reading = reading;
      this.source = reading.source();
      form =
          WordForms.choose(
              reading,
              () ->
                  source.head().lines().stream()
                      .flatMap(line -> WordsLine.lastWords(line).stream())
                      .toList());
    }

    @Override
    public boolean step() {
      String line = source.filledLine();
      if (!found && (line == null || doubts.size() > MOST_BAD_FIRST_LINES)) {
        throw doubts.isEmpty()
            ? new BadInputException(source.name() + ": The file holds no line of words.")
            : doubts.get(0);
      }
      if (line == null) {
        return false;
      }
      if (line.startsWith(MARKS)) {
        marks = WordsLine.tokens(line.substring(MARKS.length()));
        return true;
      }
      Items items = new Items(line);
      if (items.size() > 0) {
        read(items);
        marks = List.of();
      }
      return true;
    }

    private void read(Items line) {
      TimedSubframe timed;
      try {
        timed = WordsLine.parse(line, form);
      } catch (BadInputException e) {
        if (!source.isLineTerminated() && found) {
          reading.cutOff(source.place());
        } else if (found) {
          damaged(e.at(source.place()));
        } else {
          doubts.add(e.at(source.place()));
        }
        return;
      }
      if (!found) {
        found = true;
        doubts.forEach(this::damaged);
      }
      reading.sink().subframe(marks.isEmpty() ? timed : marked(timed));
    }

    private void damaged(BadInputException error) {
      reading.sink().finding(new Finding(Code.RECORD_DAMAGED, String.valueOf(error.getMessage())));
    }

    private TimedSubframe marked(TimedSubframe plain) {
      TimedSubframe timed = plain;
      for (TimedSubframe.Mark mark : TimedSubframe.Mark.values()) {
        timed = marks.contains(name(mark)) ? timed.with(mark) : timed;
      }
      return timed.withRepairedBits(
          marks.stream()
              .filter(mark -> mark.matches(REPAIRED + "[1-9]\\d{0,2}"))
              .map(mark -> Integer.valueOf(mark.substring(REPAIRED.length())))
              .filter(bit -> bit <= plain.subframe().family().transmittedBits())
              .toList());
    }
  }
}
