package org.shopwright.importers.table;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.shopwright.importers.draft.CellPosition;
import org.shopwright.importers.draft.SheetId;

/** A table's row. Its cells are trimmed text; an absent cell is empty. */
public final class TableRow {
  private static final int LETTERS = 26;

  private final SheetId sheet;
  private final int number;
  private final String[] cells;
  private final @Nullable BitSet numeric;

  TableRow(SheetId sheet, int number, String[] cells, @Nullable BitSet numeric) {
    this.sheet = sheet;
    this.number = number;
    this.cells = cells;
    this.numeric = numeric;
  }

  public SheetId sheet() {
    return sheet;
  }

  /** Its number in the file, from 1. */
  public int number() {
    return number;
  }

  /** How many cells the file gave it, empty ones included. */
  public int width() {
    return cells.length;
  }

  /** A cell's text. It has no line break but {@code \n}, and no space but the plain one. */
  public String cell(int index) {
    return index < cells.length ? cells[index] : "";
  }

  /** The cells that are not empty. */
  public List<String> filledCells() {
    List<String> filled = new ArrayList<>();
    for (String cell : cells) {
      if (!cell.isEmpty()) {
        filled.add(cell);
      }
    }
    return filled;
  }

  /** Whether a workbook stores the cell as a number, so that its point is a decimal point. */
  public boolean isNumeric(int index) {
    BitSet bits = numeric;
    return bits != null && bits.get(index);
  }

  /** A cell's place. */
  public CellPosition place(int index) {
    return new CellPosition(number, index + 1, sheet);
  }

  /** A column's name in a spreadsheet: A for 0, AA for 26. */
  public static String letters(int index) {
    String last = String.valueOf((char) ('A' + index % LETTERS));
    return index < LETTERS ? last : letters(index / LETTERS - 1) + last;
  }

  /**
   * Evens out what a reader cannot see: padding, kinds of spaces, and the two forms of an accent.
   */
  public static String clean(String text) {
    if (text.chars().allMatch(c -> c > ' ' && c <= '~')) {
      return text;
    }
    StringBuilder clean = new StringBuilder(text.length());
    char gap = 0;
    for (char c : Normalizer.normalize(text, Normalizer.Form.NFC).toCharArray()) {
      if (c == '\n' || c == '\r') {
        gap = '\n';
      } else if (Character.isWhitespace(c) || Character.isSpaceChar(c)) {
        gap = gap == 0 ? ' ' : gap;
      } else if (!Character.isISOControl(c)
          && "\u200B\u200E\u200F\u2060\uFEFF\u00AD".indexOf(c) < 0) {
        if (gap != 0 && !clean.isEmpty()) {
          clean.append(gap);
        }
        clean.append(c);
        gap = 0;
      }
    }
    return clean.toString();
  }
}
