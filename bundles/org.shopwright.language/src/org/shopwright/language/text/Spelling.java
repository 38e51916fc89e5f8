package org.shopwright.language.text;

import java.util.Collection;
import java.util.Locale;
import java.util.Optional;

/** Finds what a mistyped word was meant to be. */
public final class Spelling {
  private static final int FAR = Integer.MAX_VALUE;
  private static final int LONGEST_COMPARED = 100;

  private Spelling() {}

  /** The nearest candidate that is off by case or by a typo; of equally near ones, the first. */
  public static Optional<String> closest(String word, Collection<String> candidates) {
    String closest = null;
    int least = FAR;
    for (String candidate : candidates) {
      int distance = candidate.equals(word) ? FAR : distance(word, candidate);
      if (distance < least) {
        least = distance;
        closest = candidate;
      }
    }
    return closest == null ? Optional.empty() : Optional.of(closest);
  }

  /** Whether two different words are off by case or by a typo. */
  public static boolean resembles(String word, String other) {
    return !word.equals(other) && distance(word, other) != FAR;
  }

  private static int distance(String word, String other) {
    if (word.equalsIgnoreCase(other)) {
      return 0;
    }
    int longer = Math.max(word.length(), other.length());
    int allowed = longer == 1 ? 0 : longer <= 5 ? 1 : 2;
    if (longer > LONGEST_COMPARED || Math.abs(word.length() - other.length()) > allowed) {
      return FAR;
    }
    int edits = edits(word.toLowerCase(Locale.ROOT), other.toLowerCase(Locale.ROOT));
    return edits <= allowed ? edits : FAR;
  }

  /** Counts insertions, deletions, replacements and swaps of neighbours. */
  private static int edits(String a, String b) {
    int[][] edits = new int[a.length() + 1][b.length() + 1];
    for (int i = 0; i <= a.length(); i++) {
      for (int j = 0; j <= b.length(); j++) {
        if (i == 0 || j == 0) {
          edits[i][j] = i + j;
          continue;
        }
        int replaced = edits[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
        edits[i][j] = Math.min(replaced, Math.min(edits[i - 1][j], edits[i][j - 1]) + 1);
        if (i > 1 && j > 1 && a.charAt(i - 1) == b.charAt(j - 2)) {
          int swapped = a.charAt(i - 2) == b.charAt(j - 1) ? edits[i - 2][j - 2] + 1 : FAR;
          edits[i][j] = Math.min(edits[i][j], swapped);
        }
      }
    }
    return edits[a.length()][b.length()];
  }
}
