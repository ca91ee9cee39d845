package io.lnavkit.job.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.lnavkit.broadcast.Signals;
import io.lnavkit.broadcast.list.SignalList;
import io.lnavkit.files.Format;
import io.lnavkit.files.Input;
import io.lnavkit.format.ReadOptions;
import io.lnavkit.format.io.FamilyChoice;
import io.lnavkit.format.words.PastedWords;
import io.lnavkit.gnss.Satellite;
import io.lnavkit.message.Family;
import io.lnavkit.message.Notes;
import io.lnavkit.message.Signal;
import io.lnavkit.message.spi.SignalSpec;
import java.io.ByteArrayInputStream;
import java.util.HexFormat;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Turns what people paste into an input, and says which form it took. */
public final class Paste {
  private static final String NAME = "the pasted text";
  private static final Pattern TAGGED =
      Pattern.compile(
          "(?s)\\s*((?:[A-Za-z]\\d{1,2}|-)[\\s,;]+(?:\\d{1,5}|-)[\\s,;]+(?:[\\d.]{1,10}|-))[\\s,;]+([^\\s,;]{8,10}[\\s,;].{60,})");

  private Paste() {}

  /** Whether an argument that names no file is meant as data. */
  public static boolean looksLikeOne(String text) {
    return Pattern.compile(
            "\\p{XDigit}{6}\\w{0,6}[\\s,;]+(0[xX])?\\p{XDigit}{6}|\\p{XDigit}{40}|([\\s,:]+(0[xX])?\\p{XDigit}{1,2}){20}|Nav,\\d|^\\s*(0[xX])?\\p{XDigit}{22,}\\s*$")
        .matcher(text)
        .find();
  }

  /**
   * Words come out as transmitted, whatever their form in the text. The chosen families and
   * satellites decide how they are read.
   */
  public static Input open(String text, ReadOptions options) {
    Notes notes = options.notes();
    if (text.contains("Nav,")) {
      notes.note("Read as an Android Nav line.");
      return input(
          (text.substring(text.indexOf("Nav,")).strip() + "\n").getBytes(UTF_8), Format.ANDROID);
    }
    if (Stream.of(text.split("[\\s,;]+", 6))
            .limit(4)
            .anyMatch(word -> Signals.labelled(word).isPresent())
        && text.matches("(?s).*\\p{XDigit}{8}.*")) {
      notes.note("Read as a line of words.");
      return input((text.replaceAll("\\s", " ") + "\n").getBytes(UTF_8), Format.WORDS);
    }
    String hex = PastedWords.hexString(text).orElse("");
    if (hex.startsWith("B562") && hex.length() % 2 == 0) {
      notes.note("Read as a UBX message in hex.");
      return input(HexFormat.of().parseHex(hex), Format.UBX);
    }
    Matcher tagged = TAGGED.matcher(text);
    String tag = tagged.matches() ? tagged.group(1).replaceAll("\\s", " ") + " " : "";
    Set<Satellite> senders =
        tag.matches("[A-Za-z].*")
            ? Set.of(Satellite.parse(tag.split("[\\s,;]", 2)[0]))
            : options.satellites();
    Set<Family> chosen =
        SignalList.all().stream()
            .filter(
                signal ->
                    (options.families().isEmpty() || FamilyChoice.isNamed(options, signal))
                        && (senders.isEmpty() || senders.stream().anyMatch(signal::isSentBy)))
            .map(Signal::family)
            .collect(Collectors.toSet());
    PastedWords pasted =
        PastedWords.of(tag.isEmpty() ? text : tagged.group(2), options.wordsAs(), chosen::contains);
    SignalSpec first = SignalList.first(pasted.subframes().get(0).family());
    notes.note(
        "Read as "
            + pasted.form()
            + (first.message().bands().size() > 1 && !first.label().isEmpty()
                ? ", taken as " + first.band()
                : "")
            + ".");
    String lines =
        pasted.subframes().stream()
            .map(
                subframe ->
                    (pasted.hasParity() ? "" : "# marks: parity-unchecked\n")
                        + tag
                        + SignalList.first(subframe.family()).label()
                        + " "
                        + subframe
                        + "\n")
            .collect(Collectors.joining());
    return input(lines.getBytes(UTF_8), Format.WORDS);
  }

  private static Input input(byte[] content, Format format) {
    return Input.open(NAME, new ByteArrayInputStream(content), format);
  }
}
