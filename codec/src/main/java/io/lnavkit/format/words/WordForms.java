package io.lnavkit.format.words;

import io.lnavkit.format.ReadOptions.WordsAs;
import io.lnavkit.format.io.Reading;
import io.lnavkit.lnav.Lnav;
import io.lnavkit.message.Family;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;

/**
 * Tells in which form a file holds the words of LNAV, and gives them back as they were transmitted.
 */
public final class WordForms {
  private static final int WORDS = 10;
  private static final int DATA_BITS = 0x3FFFFFC0;

  private WordForms() {}

  /** The words as transmitted. Receivers keep bits of their own above the 30, which are dropped. */
  public static int[] restore(WordsAs form, int[] words) {
    if (words.length != WORDS || (form != WordsAs.LOGGED && form != WordsAs.UPRIGHT)) {
      return words;
    }
    int[] sent = new int[WORDS];
    // Words 2 and 10 end in 1 only where a receiver has removed D30* from an inverted stream.
    int previous = form == WordsAs.UPRIGHT ? words[1] & words[WORDS - 1] : 0;
    for (int i = 0; i < WORDS; i++) {
      sent[i] =
          (words[i] ^ (-(previous & 1) & (form == WordsAs.LOGGED ? -1 : DATA_BITS)))
              & Family.WORD_MASK;
      previous = sent[i];
    }
    return sent;
  }

  private static boolean fits(WordsAs form, int[] words) {
    int[] sent = restore(form, words);
    return sent.length == WORDS
        && Arrays.stream(sent).allMatch(word -> (word & ~Family.WORD_MASK) == 0)
        && Lnav.FAMILY.decode(sent).isIntact();
  }

  /**
   * Another form than the transmitted one if it explains more subframes, and every one that the
   * transmitted form explains.
   */
  public static WordsAs detect(List<int[]> subframes) {
    List<int[]> asSent =
        subframes.stream().filter(words -> fits(WordsAs.TRANSMITTED, words)).toList();
    WordsAs best = WordsAs.TRANSMITTED;
    long most = asSent.size();
    for (WordsAs form : List.of(WordsAs.LOGGED, WordsAs.UPRIGHT)) {
      long count =
          asSent.stream().allMatch(words -> fits(form, words))
              ? subframes.stream().filter(words -> fits(form, words)).count()
              : 0;
      if (count > most) {
        best = form;
        most = count;
      }
    }
    return best;
  }

  /**
   * The form that the user gave, else the one that the start of the file fits, which is then named.
   */
  public static WordsAs choose(Reading reading, Supplier<List<int[]>> start) {
    if (reading.options().wordsAs() != WordsAs.AUTO) {
      return reading.options().wordsAs();
    }
    WordsAs form = detect(start.get());
    if (form != WordsAs.TRANSMITTED) {
      reading.note(
          (form == WordsAs.LOGGED
                  ? "The words are read as a receiver logs them, with all 30 bits XOR D30*"
                      + " (--words-as logged)"
                  : "The words are read with the data bits upright and the parity as sent"
                      + " (--words-as upright)")
              + ". Use --words-as transmitted to take them as they stand.");
    }
    return form;
  }
}
