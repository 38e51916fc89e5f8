package org.shopwright.importers.cells;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.shopwright.engine.problem.Problem;
import org.shopwright.importers.draft.ImportCode;
import org.shopwright.importers.draft.ImportFindings;
import org.shopwright.importers.options.Column;
import org.shopwright.importers.options.ImportOptions;
import org.shopwright.importers.options.ImportOptions.PriorityScale;

/** Turns a column of weights, ranks or words such as "high" into weights. */
public final class Priorities {
  /** The least urgent first; the weight is the place in this list. */
  private static final List<String> WORDS =
      List.of(
          "low|lowest", "normal|medium|standard", "high", "urgent|rush|critical|highest|very high");

  private static final int MOST_DIGITS = 3;

  private final CellValues values;
  private final ImportFindings notes;
  private final Map<TableColumn, Long> lastRanks = new HashMap<>();
  private int digits;

  /** Looks through the cells first, since the last rank gets the weight 1. */
  public Priorities(List<Cell> cells, CellValues values, ImportFindings notes) {
    this.values = values;
    this.notes = notes;
    cells.stream()
        .filter(cell -> !isRank(cell) && NumberCells.isNumber(cell.value()))
        .forEach(cell -> notes.attempt(() -> allowFor(cell)));
    cells.stream()
        .filter(cell -> isRank(cell) && !isWord(cell))
        .forEach(
            cell -> notes.attempt(() -> lastRanks.merge(cell.field(), number(cell), Math::max)));
  }

  /** Weights are whole, and only their ratios matter. */
  private void allowFor(Cell cell) {
    int needed = values.number(cell).stripTrailingZeros().scale();
    if (needed > MOST_DIGITS) {
      throw cell.bad("has more than " + MOST_DIGITS + " decimals; round the weights");
    }
    if (needed > 0 && notes.isFirst("fractional weight")) {
      notes.info(
          ImportCode.ASSUMED,
          cell.place(),
          cell.says("is a fraction, so all weights are multiplied by a power of ten"));
    }
    digits = Math.max(digits, needed);
  }

  /** The weight of a job that has none in the table. */
  public long standard() {
    return BigDecimal.ONE.movePointRight(digits).longValueExact();
  }

  /** Whether a header leaves open which way its numbers run. */
  public static boolean isPriority(TableColumn column) {
    return column.title().key().matches("prio(rity)?(level|rank)?|rank|urgency");
  }

  public static boolean isWord(Cell cell) {
    return WORDS.stream().anyMatch(cell.value()::matches);
  }

  private boolean isRank(Cell cell) {
    PriorityScale scale = values.options(cell).priority();
    return scale == null
        ? cell.field().title().key().endsWith("rank")
        : scale == PriorityScale.RANK;
  }

  private long number(Cell cell) {
    if (digits == 0 || isRank(cell) || !NumberCells.isNumber(cell.value())) {
      return values.whole(cell, 0, Problem.MAX_WEIGHT - (isRank(cell) ? 1 : 0));
    }
    BigDecimal weight = values.number(cell).movePointRight(digits);
    if (weight.compareTo(BigDecimal.valueOf(Problem.MAX_WEIGHT)) > 0) {
      throw cell.bad("is too large beside the other weights' fractions");
    }
    return weight.longValue();
  }

  /** The cell's weight. Says how the column is read, unless the user has. */
  public long weight(Cell cell) {
    ImportOptions options = values.options(cell);
    boolean isWord = !NumberCells.isNumber(cell.value()) && isWord(cell);
    if (options.priority() == null
        && !options.columns().containsKey(Column.WEIGHT)
        && isPriority(cell.field())) {
      notes.assume("priority", cell.place(), () -> reading(cell, isWord));
    }
    if (isWord) {
      return 1 + WORDS.stream().takeWhile(words -> !cell.value().matches(words)).count();
    }
    long number = number(cell);
    return isRank(cell) ? lastRanks.getOrDefault(cell.field(), number) + 1 - number : number;
  }

  private String reading(Cell cell, boolean isWord) {
    String column = "column " + cell.field().label();
    if (isWord) {
      return column
          + " gives the weights 1 for low, 2 for normal, 3 for high and 4 for urgent;"
          + " --priority weight confirms that, and --column weight=none leaves it out";
    }
    return isRank(cell)
        ? column
            + " is taken as a rank, so 1 is the most urgent;"
            + " --priority rank confirms that, and --priority weight reverses it"
        : column
            + " is taken as the weight, so a larger number counts more;"
            + " if 1 is the most urgent, give --priority rank, or else --priority weight";
  }
}
