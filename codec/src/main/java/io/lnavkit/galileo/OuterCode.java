package io.lnavkit.galileo;

import static java.util.Objects.requireNonNull;

import io.lnavkit.bits.Field;
import io.lnavkit.finding.Code;
import io.lnavkit.finding.Severity;
import io.lnavkit.message.FieldSet;
import io.lnavkit.message.Subframe;
import io.lnavkit.message.spi.Findings;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Holds words 17 to 20 against the words 1 to 4 of which they are the Reed-Solomon parity. Each has
 * 15 of the 60 octets of parity, with the low two bits of IODnav after the first.
 */
final class OuterCode {
  static final int FIRST_TYPE = 17;
  static final int LAST_TYPE = 20;
  private static final int PARITY = 60;

  /**
   * The powers of 2 in GF(256) with x^8 + x^4 + x^3 + x^2 + 1, twice round, and their logarithms.
   */
  private static final int[] POWER =
      IntStream.iterate(1, x -> x << 1 ^ (x < 128 ? 0 : 0x11D)).limit(2 * 255).toArray();

  private static final int[] LOG = new int[256];

  /** The product of x + 2^n for n from 1 to 60, lowest power first. */
  private static final int[] GENERATOR = new int[PARITY + 1];

  static {
    for (int n = 0; n < 255; n++) {
      LOG[POWER[n]] = n;
    }
    GENERATOR[0] = 1;
    for (int n = 1; n <= PARITY; n++) {
      for (int i = n; i >= 0; i--) {
        GENERATOR[i] = times(GENERATOR[i], POWER[n]) ^ (i == 0 ? 0 : GENERATOR[i - 1]);
      }
    }
  }

  private static final Field IOD = InavLayouts.WORD_1.field("iodc");
  private static final FieldSet WORD = new FieldSet(InavLayouts.OPAQUE.body());

  private final Findings report;
  private final @Nullable Subframe[] words = new Subframe[4];
  private int @Nullable [] parity;

  /** How many pages have come since the last of words 1 to 4. */
  private int age;

  OuterCode(Findings report) {
    this.report = report;
  }

  private static int times(int a, int b) {
    return a == 0 || b == 0 ? 0 : POWER[LOG[a] + LOG[b]];
  }

  /**
   * Returns eight bits of a page's word, from this one. Its bits count from 0: 112 are in the even
   * part, and the rest in the odd one.
   */
  private static int octet(Subframe page, int first) {
    int at = first + (first < 112 ? 2 : 10);
    long high = ((InavPage) page).pair(at / 60) << 4 << (at % 60);
    long low = ((InavPage) page).pair(at / 60 + 1) << 4 >>> (60 - at % 60);
    return (int) ((high | low) >>> 56);
  }

  /** Takes each intact page of one signal. */
  void take(Subframe page) {
    int type = page.id();
    age++;
    if (!page.isPage() && type <= words.length) {
      Subframe old = words[type - 1];
      parity = old != null && old.agrees(page, WORD) ? parity : null;
      words[type - 1] = page;
      age = 0;
    } else if (type >= FIRST_TYPE && type <= LAST_TYPE && age <= 5 && isOfTheSameIssue(page)) {
      int[] due = parity == null ? parity() : parity;
      parity = due;
      if (IntStream.range(0, 15)
          .anyMatch(
              i -> octet(page, i == 0 ? 6 : 8 + 8 * i) != due[15 * (type - FIRST_TYPE) + i])) {
        report
            .under(Galileo.ICD + " 2.1, FEC2", Severity.WARNING)
            .add(
                Code.UNEXPECTED_VALUE,
                "Word "
                    + type
                    + " is not the Reed-Solomon parity of words 1 to 4, so a receiver that uses it"
                    + " rebuilds wrong bits.");
      }
    }
  }

  private boolean isOfTheSameIssue(Subframe page) {
    Subframe first = words[0];
    return first != null
        && first.raw(IOD) % 4 == octet(page, 8) % 4
        && Arrays.stream(words).allMatch(word -> word != null && word.raw(IOD) == first.raw(IOD));
  }

  /** The data are the higher coefficients, and the parity is their remainder. */
  private int[] parity() {
    int[] code = new int[PARITY + 58];
    int issue = (int) requireNonNull(words[0]).raw(IOD);
    code[PARITY] = 4 | (issue & 3);
    code[PARITY + 1] = issue >> 2;
    for (int i = 0; i < 56; i++) {
      code[PARITY + 2 + i] = octet(requireNonNull(words[i / 14]), 16 + 8 * (i % 14));
    }
    for (int top = code.length - 1; top >= PARITY; top--) {
      for (int i = 0; i < PARITY; i++) {
        code[top - PARITY + i] ^= times(code[top], GENERATOR[i]);
      }
    }
    return code;
  }
}
