package org.shopwright.importers.options;

import java.nio.charset.Charset;
import java.time.LocalDateTime;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The user's import options. An absent one is inferred from the file, and ambiguity is then an
 * error. Start from {@link #DEFAULTS}, and add to it {@link #with} words.
 *
 * @param values those of the options without keys
 * @param columns for a meaning, the column's header, its letter, or {@link #NONE}
 * @param picks which of a job's several due dates, releases or weights counts
 */
public record ImportOptions(
    Map<ImportOption, Object> values, Map<Column, String> columns, Map<Column, Pick> picks) {

  /** Switches a column, or the splitting of machine cells, off. */
  public static final String NONE = "none";

  /** No option is set. */
  public static final ImportOptions DEFAULTS = new ImportOptions(Map.of(), Map.of(), Map.of());

  /** Copies the maps. */
  public ImportOptions {
    values = Map.copyOf(values);
    columns = Map.copyOf(columns);
    picks = Map.copyOf(picks);
  }

  /**
   * These options and one more, which replaces an earlier value. Names to ignore add up.
   *
   * @param key one of the option's {@link ImportOption#keys}; ignored if it has none
   * @throws IllegalArgumentException with a message such as "expected one of …, not 'x'"
   */
  public ImportOptions with(ImportOption option, String key, String value) {
    if (option == ImportOption.IGNORE) {
      String more = values.getOrDefault(option, "") + "," + value;
      return new ImportOptions(plus(values, option, more), columns, picks);
    }
    if (option.keys().isEmpty()) {
      return new ImportOptions(plus(values, option, option.parse(value)), columns, picks);
    }
    Column column = ImportOption.constant(Column.values(), key);
    return option == ImportOption.COLUMN
        ? new ImportOptions(values, plus(columns, column, value), picks)
        : new ImportOptions(values, columns, plus(picks, column, (Pick) option.parse(value)));
  }

  /** As {@link #with(ImportOption, String, String)}, for an option without keys. */
  public ImportOptions with(ImportOption option, String value) {
    return with(option, "", value);
  }

  private static <K, V> Map<K, V> plus(Map<K, V> map, K key, V value) {
    Map<K, V> copy = new HashMap<>(map);
    copy.put(key, value);
    return copy;
  }

  /** The name or number of one instance of a benchmark collection. */
  public @Nullable String instance() {
    return (String) values.get(ImportOption.INSTANCE);
  }

  /** The layout of a benchmark file that fits two. */
  public @Nullable Layout layout() {
    return (Layout) values.get(ImportOption.LAYOUT);
  }

  /** The name or number of a workbook's sheet. */
  public @Nullable String sheet() {
    return (String) values.get(ImportOption.SHEET);
  }

  /** The unit of numbers that have none. */
  public @Nullable Unit unit() {
    return (Unit) values.get(ImportOption.UNIT);
  }

  /** The shop's start. */
  public @Nullable LocalDateTime start() {
    return (LocalDateTime) values.get(ImportOption.START);
  }

  /** How to read due and release cells. */
  public @Nullable Dates dates() {
    return (Dates) values.get(ImportOption.DATES);
  }

  /** The decimal mark of numbers such as 1,250. */
  public @Nullable Decimal decimal() {
    return (Decimal) values.get(ImportOption.DECIMAL);
  }

  /** How to read 1:30. */
  public @Nullable Clock clock() {
    return (Clock) values.get(ImportOption.CLOCK);
  }

  /** The characters that part the machines in a cell, or {@link #NONE}. */
  public @Nullable String alternatives() {
    return (String) values.get(ImportOption.ALTERNATIVES);
  }

  /** The encoding of a text file. */
  public @Nullable Charset encoding() {
    return (Charset) values.get(ImportOption.ENCODING);
  }

  /** The present moment, as a shop's header writes it. */
  public @Nullable String now() {
    return (String) values.get(ImportOption.NOW);
  }

  /** How a job uses its several machines, where the table does not say. */
  public @Nullable MachineUse machines() {
    return (MachineUse) values.get(ImportOption.MACHINES);
  }

  /** What a duration beside a quantity is for. */
  public @Nullable TimeBasis times() {
    return (TimeBasis) values.get(ImportOption.TIMES);
  }

  /** Which way the numbers in the column of weights run. */
  public @Nullable PriorityScale priority() {
    return (PriorityScale) values.get(ImportOption.PRIORITY);
  }

  /** What the numbers in a matrix of routes are. */
  public @Nullable MatrixContent matrix() {
    return (MatrixContent) values.get(ImportOption.MATRIX);
  }

  /** Whether the user wants the sheet or column of this name left out. */
  public boolean ignores(String name) {
    return values.get(ImportOption.IGNORE) instanceof String names
        && (tight(names) + ",").contains("," + tight(name) + ",");
  }

  private static String tight(String names) {
    return names.replaceAll("[\\s\\h]", "").toLowerCase(Locale.ROOT);
  }

  /** Whether the row with this number is among those to read. */
  public boolean readsRow(int number) {
    return !(values.get(ImportOption.ROWS) instanceof RowRange range)
        || number >= range.first && number <= range.last;
  }

  record RowRange(int first, int last) {}

  /** One machine after the other, or one of them. */
  public enum MachineUse {
    SEQUENCE,
    CHOICE
  }

  /** All pieces of a job, or one. */
  public enum TimeBasis {
    TOTAL,
    EACH
  }

  /** A larger number counts more, or a smaller one. */
  public enum PriorityScale {
    WEIGHT,
    RANK
  }

  /** The machine of each step, or the position of each machine in the route. */
  public enum MatrixContent {
    MACHINES,
    POSITIONS
  }

  /** The layouts of a benchmark file that starts with its numbers of jobs and machines. */
  public enum Layout {
    STANDARD,
    FLEXIBLE
  }

  /** A unit of time. */
  public enum Unit {
    S(1),
    MIN(60),
    H(3600),
    D(86_400);

    private final long seconds;

    Unit(long seconds) {
      this.seconds = seconds;
    }

    /** Its length. */
    public long seconds() {
      return seconds;
    }
  }

  /** The order of day, month and year; or whether a number counts days since 1900 or time. */
  public enum Dates {
    DMY,
    MDY,
    YMD,
    SERIAL,
    OFFSET
  }

  /** A decimal mark. */
  public enum Decimal {
    POINT,
    COMMA
  }

  /** What the first number of 1:30 counts. */
  public enum Clock {
    HOURS,
    MINUTES
  }

  /** The lowest (earliest) or the highest (latest) of several values. */
  public enum Pick {
    LOWEST,
    HIGHEST
  }
}
