package org.shopwright.importers.benchmark;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import org.shopwright.importers.draft.CellPosition;
import org.shopwright.importers.draft.ImportCode;
import org.shopwright.importers.draft.ImportException;
import org.shopwright.importers.draft.ImportLimits;
import org.shopwright.language.text.Names;

/** A line of a benchmark file, without its comment, split at any kind of space. */
record BenchmarkLine(int number, String text) {
  private static final int MOST_SHOWN = 30;

  /** Returns the first {@code most} lines that hold more than a comment. */
  static List<BenchmarkLine> read(String text, int most) {
    List<BenchmarkLine> lines = new ArrayList<>();
    Iterator<String> all = text.lines().iterator();
    for (int number = 1; all.hasNext() && lines.size() < most; number++) {
      String line = withoutComment(all.next());
      if (!line.chars().allMatch(BenchmarkLine::isSpace)) {
        lines.add(new BenchmarkLine(number, line));
      }
    }
    return lines;
  }

  private static String withoutComment(String line) {
    int end = line.length();
    for (String mark : List.of("#", "//")) {
      int found = line.indexOf(mark);
      end = found >= 0 ? Math.min(end, found) : end;
    }
    return line.substring(0, end);
  }

  private static boolean isSpace(int c) {
    return c <= ' ' || Character.isSpaceChar(c) || c == '\uFEFF' || c == '\u200B';
  }

  /** Splits the line. */
  Words words() {
    int[] bounds = new int[16];
    int count = 0;
    boolean inWord = false;
    for (int at = 0; at <= text.length(); at++) {
      if (inWord == (at == text.length() || isSpace(text.charAt(at)))) {
        bounds = count < bounds.length ? bounds : Arrays.copyOf(bounds, 2 * count);
        bounds[count++] = at;
        inWord = !inWord;
        ImportLimits.require(count / 2, 4L * ImportLimits.OPERATIONS, "numbers a line", place());
      }
    }
    return new Words(bounds, count / 2, this);
  }

  CellPosition place() {
    return new CellPosition(number, 1);
  }

  /** The words of a line. */
  static final class Words {
    private final int[] bounds;
    private final int size;
    private final BenchmarkLine line;

    private Words(int[] bounds, int size, BenchmarkLine line) {
      this.bounds = bounds;
      this.size = size;
      this.line = line;
    }

    int size() {
      return size;
    }

    String text(int index) {
      return line.text.substring(bounds[2 * index], bounds[2 * index + 1]);
    }

    CellPosition place(int index) {
      return new CellPosition(line.number, 1 + bounds[Math.min(2 * index, 2 * size - 1)]);
    }

    /** Returns a whole number from 0 on; {@code what} says in a message what belongs there. */
    long whole(int index, String what) {
      if (index >= size) {
        throw refuse(index, "the line ends where " + what + " should follow");
      }
      long value = 0;
      int end = bounds[2 * index + 1];
      for (int at = bounds[2 * index]; at < end; at++) {
        int digit = Character.digit(line.text.charAt(at), 10);
        if (digit < 0) {
          if (at > bounds[2 * index] && line.text.substring(at, end).matches("\\.0*")) {
            break;
          }
          throw refuse(index, what + " must be a whole number from 0 on, not " + shown(index));
        }
        value = 10 * value + digit;
        if (value > ImportLimits.TIME) {
          throw new ImportException(
              ImportCode.LIMIT_EXCEEDED,
              place(index),
              shown(index) + " is past the limit of 10^12");
        }
      }
      return value;
    }

    /** Whether the line is from {@code least} to {@code most} numbers and nothing else. */
    boolean isNumbers(int least, int most) {
      boolean numbers = size >= least && size <= most;
      for (int index = 0; numbers && index < size; index++) {
        numbers = text(index).matches(index < 2 ? "\\d+(\\.0*)?" : "\\d+([.,]\\d*)?");
      }
      return numbers;
    }

    ImportException refuse(int index, String message) {
      return new ImportException(ImportCode.BAD_BENCHMARK, place(index), message);
    }

    private String shown(int index) {
      return '"' + Names.shortened(text(index), MOST_SHOWN) + '"';
    }
  }
}
