package org.shopwright.importers.cells;

import java.math.BigDecimal;
import java.util.EnumSet;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.shopwright.importers.draft.ImportCode;
import org.shopwright.importers.draft.ImportFindings;
import org.shopwright.importers.options.ImportOptions.Decimal;

/**
 * Reads numbers with either decimal mark. What 1,250 means follows from the file's other numbers.
 */
public final class NumberCells {
  /** Whatever may be a number; {@link #parse} says whether it is one. */
  static final String SHAPE = "[.,]?\\d(?:[\\d.,'’]| (?=\\d{3}(?!\\d)))*+(?:e[+-]?\\d{1,2})?";

  private static final Pattern NUMBER = Pattern.compile(SHAPE);
  private static final Pattern SEQUENCE =
      Pattern.compile(
          "(?:(?:o|op|operation|step)[ .-]?)?(\\d{1,18}(?:[.,]\\d+)?(?:e\\+?\\d{1,2})?)\\.?");
  private static final Pattern EITHER = Pattern.compile("[1-9]\\d{0,2}[.,]\\d{3}");
  private static final Pattern WITH_POINT = spelling("\\.", ",");
  private static final Pattern WITH_COMMA = spelling(",", "\\.");

  private final @Nullable Decimal mark;
  private final boolean isGuess;
  private final ImportFindings notes;

  /** Settles the decimal mark by the option, else by the cells, else by the file's separator. */
  NumberCells(@Nullable Decimal option, Stream<Cell> cells, char separator, ImportFindings notes) {
    Set<Decimal> seen = EnumSet.noneOf(Decimal.class);
    cells.filter(cell -> !cell.isStoredNumber()).forEach(cell -> collectMarks(cell.value(), seen));
    isGuess = option == null && seen.isEmpty();
    if (option != null || seen.size() == 1) {
      mark = option != null ? option : seen.iterator().next();
    } else if (isGuess && (separator == ',' || separator == ';')) {
      mark = separator == ',' ? Decimal.POINT : Decimal.COMMA;
    } else {
      mark = null;
    }
    this.notes = notes;
  }

  private static Pattern spelling(String mark, String group) {
    return Pattern.compile(
        "(\\d*|[1-9]\\d{0,2}([ '’" + group + "]\\d{3})+)(" + mark + "\\d*)?(e[+-]?\\d+)?");
  }

  private static void collectMarks(String text, Set<Decimal> seen) {
    if (text.indexOf('.') >= 0 || text.indexOf(',') >= 0) {
      for (Matcher number = NUMBER.matcher(text); number.find(); ) {
        boolean point = WITH_POINT.matcher(number.group()).matches();
        if (point != WITH_COMMA.matcher(number.group()).matches()) {
          seen.add(point ? Decimal.POINT : Decimal.COMMA);
        }
      }
    }
  }

  public static boolean isNumber(String value) {
    return NUMBER.matcher(value).matches();
  }

  public static boolean isSequenceNumber(Cell cell) {
    return SEQUENCE.matcher(cell.value()).matches();
  }

  /** Reads 10, 0010 or Op10. */
  public static BigDecimal sequenceNumber(Cell cell) {
    Matcher number = SEQUENCE.matcher(cell.value());
    if (!number.matches()) {
      throw cell.bad(
          "is not a sequence number; --column sequence=none takes the rows in their order");
    }
    return new BigDecimal(number.group(1).replace(',', '.'));
  }

  /** Reads a number of {@link #SHAPE}, which is part of the cell. */
  BigDecimal parse(String number, Cell cell) {
    Decimal used;
    if (cell.isStoredNumber()) {
      used = Decimal.POINT;
    } else if (EITHER.matcher(number).matches()) {
      used = settle(number, cell);
    } else {
      used = WITH_POINT.matcher(number).matches() ? Decimal.POINT : Decimal.COMMA;
    }
    if (!(used == Decimal.POINT ? WITH_POINT : WITH_COMMA).matcher(number).matches()) {
      throw cell.bad("is not a number");
    }
    String groupMarks = used == Decimal.POINT ? " '’," : " '’.";
    StringBuilder plain = new StringBuilder();
    number
        .chars()
        .filter(c -> groupMarks.indexOf(c) < 0)
        .forEach(c -> plain.append(c == ',' ? '.' : (char) c));
    return new BigDecimal(plain.toString());
  }

  private Decimal settle(String number, Cell cell) {
    Decimal written = number.indexOf('.') >= 0 ? Decimal.POINT : Decimal.COMMA;
    Decimal used = mark;
    if (used == null || isGuess && used != written) {
      throw cell.ambiguous(
          "can have a decimal mark or a thousands mark", "--decimal point or --decimal comma");
    }
    if (isGuess && notes.isFirst("decimal mark")) {
      notes.info(
          ImportCode.ASSUMED,
          cell.place(),
          cell.says(
              "is read with a decimal "
                  + used.name().toLowerCase(Locale.ROOT)
                  + ", as the file's separator suggests; --decimal changes that"));
    }
    return used;
  }

  /** Reads a cell that holds a whole number from {@code least} to {@code most}. */
  long whole(Cell cell, long least, long most) {
    String value = cell.value().replaceFirst(" ?(pcs?|pieces?|ea|x)\\.?$", "");
    BigDecimal number = isNumber(value) ? parse(value, cell).stripTrailingZeros() : null;
    if (number == null
        || number.scale() > 0
        || number.compareTo(BigDecimal.valueOf(least)) < 0
        || number.compareTo(BigDecimal.valueOf(most)) > 0) {
      throw cell.bad(
          String.format(Locale.ROOT, "is not a whole number from %d to %,d", least, most));
    }
    return number.longValueExact();
  }
}
