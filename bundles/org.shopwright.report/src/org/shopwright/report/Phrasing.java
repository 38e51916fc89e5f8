package org.shopwright.report;

import java.math.BigDecimal;
import java.util.List;
import org.shopwright.engine.problem.Operation;
import org.shopwright.engine.problem.Problem;

/** Names and counts as they stand in a sentence. */
public final class Phrasing {
  private Phrasing() {}

  /** Replaces what would steer a terminal, break a line or be illegal in XML. */
  public static String printable(String text) {
    if (text.codePoints().noneMatch(Phrasing::isUnprintable)) {
      return text;
    }
    StringBuilder clean = new StringBuilder(text.length());
    text.codePoints().forEach(c -> clean.appendCodePoint(replacement(c)));
    return clean.toString();
  }

  /** "A", "A and B", "A, B and C", or "A, B and 7 more" past {@code most} names. */
  public static String list(List<String> names, int most) {
    int size = names.size();
    if (size <= 1) {
      return String.join("", names);
    }
    if (size <= most + 1) {
      return String.join(", ", names.subList(0, size - 1)) + " and " + names.get(size - 1);
    }
    return String.join(", ", names.subList(0, most)) + " and " + (size - most) + " more";
  }

  /** "1 job", "2 jobs". */
  public static String count(long number, String noun) {
    return number + " " + noun + (number == 1 ? "" : "s");
  }

  /** "step 2", or "step mill" where it has a name. */
  public static String step(Operation operation) {
    return "step " + operation.name().orElse(Integer.toString(operation.step()));
  }

  /** "SO-1042 step mill". */
  static String operation(Problem problem, int operation) {
    Operation step = problem.operations().get(operation);
    return problem.jobs().get(step.job()).name() + " " + step(step);
  }

  /** A share of 1 as a percentage with this many decimals, such as "96.2%". */
  public static String percent(double share, int decimals) {
    long digits = Math.round(share * Math.pow(10, decimals + 2.0));
    return BigDecimal.valueOf(digits, decimals).toPlainString() + "%";
  }

  /** "+2h" or "−15min". */
  public static String signed(long duration, TimeFormat time) {
    return (duration < 0 ? "−" : "+") + time.duration(Math.abs(duration));
  }

  /** "40% made". Work that is not finished never rounds up to all of it. */
  public static String made(double share) {
    return percent(share < 1 ? Math.min(share, 0.99) : 1, 0) + " made";
  }

  public static String capitalized(String words) {
    return Character.toUpperCase(words.charAt(0)) + words.substring(1);
  }

  private static int replacement(int c) {
    if (!isUnprintable(c)) {
      return c;
    }
    return Character.isWhitespace(c) ? ' ' : 0xFFFD;
  }

  private static boolean isUnprintable(int c) {
    boolean steersDirection = c >= 0x202A && c <= 0x202E || c >= 0x2066 && c <= 0x2069;
    return Character.isISOControl(c)
        || steersDirection
        || c == 0x2028
        || c == 0x2029
        || c == 0xFFFE
        || c == 0xFFFF
        || Character.getType(c) == Character.SURROGATE;
  }
}
