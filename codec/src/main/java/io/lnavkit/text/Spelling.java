package io.lnavkit.text;

import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;

/** Suggests what a mistyped name may have been. */
public final class Spelling {
  private Spelling() {}

  /** A question that starts with a space, or nothing if no name is close. */
  public static String suggest(String typed, Collection<String> names) {
    String own = plain(typed);
    if (own.length() > 100) {
      return "";
    }
    return names.stream()
        .filter(
            name ->
                distance(own, plain(name))
                        <= Math.max(1, Math.min(own.length(), plain(name).length()) / 3)
                    || (own.length() >= 3 && plain(name).startsWith(own)))
        .min(Comparator.comparingInt(name -> distance(own, plain(name))))
        .map(name -> " Did you mean " + name + "?")
        .orElse("");
  }

  private static String plain(String name) {
    return name.toLowerCase(Locale.ROOT).replaceAll("[-_ ]", "");
  }

  /** The edits between two words, where a swap of neighbours is one. */
  private static int distance(String a, String b) {
    int[][] edits = new int[a.length() + 1][b.length() + 1];
    for (int i = 0; i <= a.length(); i++) {
      for (int j = 0; j <= b.length(); j++) {
        edits[i][j] =
            i == 0 || j == 0
                ? i + j
                : Math.min(
                    Math.min(edits[i - 1][j], edits[i][j - 1]) + 1,
                    edits[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1));
        if (i > 1
            && j > 1
            && a.charAt(i - 1) == b.charAt(j - 2)
            && a.charAt(i - 2) == b.charAt(j - 1)) {
          edits[i][j] = Math.min(edits[i][j], edits[i - 2][j - 2] + 1);
        }
      }
    }
    return edits[a.length()][b.length()];
  }
}
