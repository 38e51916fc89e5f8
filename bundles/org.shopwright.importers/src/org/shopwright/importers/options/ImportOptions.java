package org.shopwright.importers.options;

import java.nio.charset.Charset;
import java.time.LocalDateTime;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The user's import options. A null one is inferred from the file, and ambiguity is then an error.
 *
 * @param instance the name or number of one instance of a benchmark collection
 * @param layout the layout of a benchmark file that fits two
 * @param sheet the name or number of a workbook's sheet
 * @param columns for a meaning, the column's header, its letter, or {@link #NONE}
 * @param unit the unit of numbers that have none
 * @param start the shop's start
 * @param dates how to read due and release cells
 * @param decimal the decimal mark of numbers such as 1,250
 * @param clock how to read 1:30
 * @param picks which of a job's several due dates, releases or weights counts
 * @param alternatives the characters that part the machines in a cell, or {@link #NONE}
 * @param encoding the encoding of a text file
 */
public record ImportOptions(
    @Nullable String instance,
    @Nullable Layout layout,
    @Nullable String sheet,
    Map<Column, String> columns,
    @Nullable Unit unit,
    @Nullable LocalDateTime start,
    @Nullable Dates dates,
    @Nullable Decimal decimal,
    @Nullable Clock clock,
    Map<Column, Pick> picks,
    @Nullable String alternatives,
    @Nullable Charset encoding) {

  /** Switches a column, or the splitting of machine cells, off. */
  public static final String NONE = "none";

  /** No option is set. */
  public static final ImportOptions DEFAULTS =
      new ImportOptions(
          null, null, null, Map.of(), null, null, null, null, null, Map.of(), null, null);

  /** Copies the maps. */
  public ImportOptions {
    columns = Map.copyOf(columns);
    picks = Map.copyOf(picks);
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
