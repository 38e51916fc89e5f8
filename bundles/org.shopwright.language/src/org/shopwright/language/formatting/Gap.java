package org.shopwright.language.formatting;

import org.shopwright.language.clauses.Clause;

/** The white space before a token, as the formatter wants it. */
final class Gap {
  /** Stands for a gap that is in no column. */
  static final int NO_COLUMN = Clause.NO_COLUMN;

  private final int lineBreaks;
  private int spaces;
  private int column = NO_COLUMN;

  Gap(int lineBreaks, int spaces) {
    this.lineBreaks = lineBreaks;
    this.spaces = spaces;
  }

  int lineBreaks() {
    return lineBreaks;
  }

  int spaces() {
    return spaces;
  }

  /** The column of its table, from 1, in which the token after this gap stands. */
  int column() {
    return column;
  }

  void putInColumn(int number) {
    column = number;
  }

  void widen(int more) {
    spaces += more;
  }

  String text(String lineEnd) {
    return lineBreaks == 0 && spaces == 1 ? " " : lineEnd.repeat(lineBreaks) + " ".repeat(spaces);
  }
}
