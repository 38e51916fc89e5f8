package org.shopwright.importers.options;

import java.nio.charset.Charset;
import java.time.LocalDateTime;
import java.time.format.DateTimeParseException;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.shopwright.importers.options.ImportOptions.Clock;
import org.shopwright.importers.options.ImportOptions.Dates;
import org.shopwright.importers.options.ImportOptions.Decimal;
import org.shopwright.importers.options.ImportOptions.Layout;
import org.shopwright.importers.options.ImportOptions.MachineUse;
import org.shopwright.importers.options.ImportOptions.MatrixContent;
import org.shopwright.importers.options.ImportOptions.Pick;
import org.shopwright.importers.options.ImportOptions.PriorityScale;
import org.shopwright.importers.options.ImportOptions.RowRange;
import org.shopwright.importers.options.ImportOptions.TimeBasis;
import org.shopwright.importers.options.ImportOptions.Unit;
import org.shopwright.report.TimeFormat;

/** The one table of import options, which the command's flags, the wizard and {@code use} read. */
public enum ImportOption {
  UNIT("UNIT", "The unit of bare numbers: s, min, h or d."),
  START("DATE", "When the shop starts: 2027-03-15, or \"2027-03-15 06:00\"."),
  NOW("TIME", "The present moment, for a table that says what is done."),
  INSTANCE("NAME", "The instance of a collection, by name or number."),
  SHEET("NAME", "The sheet of a workbook, by name or number; or several, with commas."),
  ROWS("FIRST-LAST", "Only these rows of the table, its header included."),
  IGNORE("NAMES", "Sheets and columns to leave out without a warning, with commas."),
  COLUMN(
      "WHAT=HEADER",
      "The column for "
          + String.join(", ", words(Column.values()))
          + ": its header, its letter, or none."),
  DATES("HOW", "Read 03/04/2027 as dmy, mdy or ymd; read 46460 as a serial date or an offset."),
  DECIMAL("MARK", "The decimal mark: point or comma."),
  CLOCK("FIRST", "Whether 1:30 starts with hours or minutes."),
  PICK(
      "WHAT=WHICH",
      "Where a job's rows differ: due or release = earliest or latest; weight = lowest or highest."),
  ALTERNATIVES("CHARS", "The characters between the machines in one cell, or none."),
  MACHINES("HOW", "Whether a job goes to its machines in sequence, or has a choice between them."),
  TIMES("FOR", "Whether a duration is the total for all pieces, or for each."),
  PRIORITY("HOW", "Whether a priority is a weight (larger counts more) or a rank (1 comes first)."),
  MATRIX(
      "HOLDS",
      "Whether a matrix of routes holds each step's machines, or each machine's positions."),
  LAYOUT("LAYOUT", "A benchmark's layout: standard or flexible."),
  ENCODING("NAME", "The encoding of a text file, such as windows-1250.");

  /** Other words for a constant. */
  private static final Map<String, String> ALIASES =
      Map.of("earliest", "lowest", "latest", "highest", "m", "min");

  private final String label;
  private final String help;

  ImportOption(String label, String help) {
    this.label = label;
    this.help = help;
  }

  /** The option that has this {@link #word}. */
  public static Optional<ImportOption> named(String word) {
    return Stream.of(values()).filter(option -> option.word().equals(word)).findFirst();
  }

  /** Its name: {@code dates} is {@code --dates} on the command line. */
  public String word() {
    return wordOf(this);
  }

  /** What stands for its value in a synopsis, such as {@code DATE}. */
  public String label() {
    return label;
  }

  public String help() {
    return help;
  }

  /** The words that go before its value, as in {@code column job "Auftrag"}; most have none. */
  public List<String> keys() {
    return switch (this) {
      case COLUMN -> words(Column.values());
      case PICK -> words(Column.DUE, Column.RELEASE, Column.WEIGHT);
      default -> List.of();
    };
  }

  /** The words that are its values; empty if it takes any text. */
  public List<String> choices() {
    return words(constants());
  }

  private Enum<?>[] constants() {
    return switch (this) {
      case UNIT -> Unit.values();
      case DATES -> Dates.values();
      case DECIMAL -> Decimal.values();
      case CLOCK -> Clock.values();
      case PICK -> Pick.values();
      case MACHINES -> MachineUse.values();
      case TIMES -> TimeBasis.values();
      case PRIORITY -> PriorityScale.values();
      case MATRIX -> MatrixContent.values();
      case LAYOUT -> Layout.values();
      default -> new Enum<?>[0];
    };
  }

  Object parse(String text) {
    if (constants().length > 0) {
      return constant(constants(), text);
    }
    return switch (this) {
      case START -> date(text);
      case NOW -> moment(text);
      case ROWS -> rows(text);
      case ENCODING -> encoding(text);
      default -> text;
    };
  }

  static <E extends Enum<?>> E constant(E[] constants, String text) {
    String word = text.toLowerCase(Locale.ROOT);
    int index = words(constants).indexOf(ALIASES.getOrDefault(word, word));
    if (index < 0) {
      throw expected("one of " + String.join(", ", words(constants)), text);
    }
    return constants[index];
  }

  private static List<String> words(Enum<?>... constants) {
    return Stream.of(constants).map(ImportOption::wordOf).toList();
  }

  private static String wordOf(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  private static LocalDateTime date(String text) {
    if (!text.matches("\\d{4}-\\d\\d-\\d\\d(( +|T)\\d\\d:\\d\\d(:\\d\\d)?)?")) {
      throw expected("a date such as 2027-03-15 or \"2027-03-15 06:00\"", text);
    }
    try {
      return LocalDateTime.parse(text.contains(":") ? text.replaceAll(" +", "T") : text + "T00:00");
    } catch (DateTimeParseException e) {
      throw expected("a date that exists", text);
    }
  }

  private static RowRange rows(String text) {
    Matcher range = Pattern.compile("(\\d{1,9})-(\\d{1,9})").matcher(text);
    if (!range.matches() || Integer.parseInt(range.group(1)) >= Integer.parseInt(range.group(2))) {
      throw expected("the first and the last row, such as 2-12", text);
    }
    return new RowRange(Integer.parseInt(range.group(1)), Integer.parseInt(range.group(2)));
  }

  /** As a shop's header writes it. */
  private static String moment(String text) {
    return text.matches("\\d{1,12}|(\\d{1,12}(s|min|m|h|d)){1,4}")
        ? text
        : TimeFormat.dated(date(text)).moment(0);
  }

  private static Charset encoding(String text) {
    try {
      return Charset.forName(text);
    } catch (IllegalArgumentException e) {
      throw expected("an encoding such as utf-8, windows-1250 or gbk", text);
    }
  }

  private static IllegalArgumentException expected(String wanted, String text) {
    return new IllegalArgumentException("expected " + wanted + ", not '" + text + "'");
  }
}
