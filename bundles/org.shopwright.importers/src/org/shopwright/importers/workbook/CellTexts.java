package org.shopwright.importers.workbook;

import java.math.BigDecimal;
import java.math.MathContext;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.shopwright.report.TimeFormat;

/** Writes a workbook's cell as the text that it stands for: dates, times and units included. */
final class CellTexts {
  private static final MathContext SPREADSHEET_PRECISION = new MathContext(15);
  private static final int LAST_DAY = 2_950_000;
  private static final int MOST_ZEROS = 30;
  private static final Pattern DECORATION =
      Pattern.compile("\"[^\"]*\"|[\\\\_*].|\\[(?![hms]+])[^]]*]|general");
  private static final Pattern UNIT =
      Pattern.compile("(?i)[^;]*?[0#l]((?:\"[^\"]*\"|\\\\.| )+)(;.*)?");
  private static final LocalDate DAY_ZERO = LocalDate.of(1899, 12, 30);

  private enum FormatKind {
    NUMBER,
    PERCENT,
    DATE,
    DATE_AND_TIME,
    HOURS_MINUTES,
    TIME
  }

  private record Format(FormatKind kind, int digits, String unit) {}

  private final Map<Integer, String> codes = new HashMap<>();
  private final List<Integer> styles = new ArrayList<>();
  private final Map<Integer, Format> formats = new HashMap<>();
  private LocalDate dayZero = DAY_ZERO;

  void countFrom1904() {
    dayZero = LocalDate.of(1904, 1, 1);
  }

  void defineFormat(int id, String code) {
    codes.put(id, code);
  }

  /** Adds the next style of cells, which has the number format with this id. */
  void addStyle(int formatId) {
    styles.add(formatId);
  }

  static String truth(boolean value) {
    return value ? "true" : "false";
  }

  /** A number as exact as a spreadsheet shows it. */
  static String plain(BigDecimal stored) {
    BigDecimal number = stored.round(SPREADSHEET_PRECISION).stripTrailingZeros();
    return Math.abs((long) number.scale()) > MOST_ZEROS
        ? number.toString()
        : number.toPlainString();
  }

  /** A cell that stores a date or a time as ISO text, as Strict Open XML does. */
  String isoDate(String stored, int style) {
    FormatKind kind = format(style).kind;
    if (stored.matches("\\d{4}-.*")) {
      return moment(stored, kind != FormatKind.DATE);
    }
    Duration length =
        stored.startsWith("P")
            ? Duration.parse(stored)
            : Duration.ofNanos(
                LocalTime.parse(stored.replaceAll("^T|Z$|(?<=\\.\\d{9})\\d+", "")).toNanoOfDay());
    return length(length, kind == FormatKind.HOURS_MINUTES);
  }

  /** A date in ISO text. Midnight is dropped unless it is shown. */
  static String moment(String stored, boolean showsTime) {
    String text = stored.replaceAll("Z$|(?<=\\.\\d{9})\\d+", "");
    LocalDateTime exact = LocalDateTime.parse(text.contains("T") ? text : text + "T00:00");
    return moment(exact.plusNanos(500_000_000).withNano(0), showsTime);
  }

  private static String moment(LocalDateTime moment, boolean showsTime) {
    boolean isBare = !showsTime && moment.toLocalTime().equals(LocalTime.MIDNIGHT);
    return isBare ? moment.toLocalDate().toString() : moment.toString().replace('T', ' ');
  }

  static String length(Duration length, boolean hidesSeconds) {
    double seconds = length.getSeconds() + length.getNano() / 1e9;
    FormatKind kind = hidesSeconds ? FormatKind.HOURS_MINUTES : FormatKind.TIME;
    return seconds < 0
        ? "-" + length(length.negated(), hidesSeconds)
        : time(seconds, kind, DAY_ZERO);
  }

  /** A number, as the format of its style means it. */
  String number(BigDecimal stored, int style) {
    BigDecimal number = stored.round(SPREADSHEET_PRECISION).stripTrailingZeros();
    Format format = format(style);
    if (Math.abs((long) number.scale()) > MOST_ZEROS) {
      return number.toString();
    }
    double days = number.doubleValue();
    boolean isTime = format.kind != FormatKind.NUMBER && format.kind != FormatKind.PERCENT;
    if (isTime && days >= 0 && days < LAST_DAY) {
      return time(days * TimeFormat.DAY, format.kind, dayZero);
    }
    if (format.kind == FormatKind.PERCENT) {
      return number.movePointRight(2).toPlainString() + "%";
    }
    String plain = number.toPlainString();
    int zeros = number.scale() <= 0 && days >= 0 ? Math.max(0, format.digits - plain.length()) : 0;
    return "0".repeat(zeros) + plain + format.unit;
  }

  private static String time(double exactSeconds, FormatKind kind, LocalDate dayZero) {
    long seconds = Math.round(exactSeconds);
    // A date in a cell that shows only the time is still a date: no step takes fifty years.
    if (kind == FormatKind.DATE
        || kind == FormatKind.DATE_AND_TIME
        || seconds >= 50 * 365 * TimeFormat.DAY) {
      return moment(dayZero.atStartOfDay().plusSeconds(seconds), kind != FormatKind.DATE);
    }
    if (Math.abs(exactSeconds - seconds) > 0.001) {
      return String.format(Locale.ROOT, "%.4f s", exactSeconds);
    }
    String clock =
        String.format(Locale.ROOT, "%d:%02d:%02d", seconds / 3600, seconds / 60 % 60, seconds % 60);
    return kind == FormatKind.HOURS_MINUTES && seconds % 60 == 0
        ? clock.substring(0, clock.length() - 3)
        : clock;
  }

  private Format format(int style) {
    int id = style >= 0 && style < styles.size() ? styles.get(style) : 0;
    return formats.computeIfAbsent(id, unused -> parse(codes.getOrDefault(id, builtIn(id))));
  }

  /** These formats have no code in the file. Those from 27 on are East Asian. */
  private static String builtIn(int id) {
    return switch (id) {
      case 9, 10 -> "0%";
      case 18, 20 -> "h:mm";
      case 19, 21, 32, 33, 34, 35, 45, 46, 47 -> "h:mm:ss";
      case 22 -> "y-m-d h:mm";
      default ->
          id >= 14 && id <= 17 || id >= 27 && id <= 36 || id >= 50 && id <= 58 ? "y-m-d" : "";
    };
  }

  private static Format parse(String code) {
    String bare = DECORATION.matcher(code.toLowerCase(Locale.ROOT)).replaceAll("");
    boolean hours = bare.contains("h");
    boolean seconds = bare.contains("s");
    FormatKind kind = bare.contains("%") ? FormatKind.PERCENT : FormatKind.NUMBER;
    if (bare.contains("y") || bare.contains("d") && !hours || bare.contains("mmm")) {
      kind = hours ? FormatKind.DATE_AND_TIME : FormatKind.DATE;
    } else if (hours || seconds || bare.contains("[m")) {
      kind = hours && !seconds ? FormatKind.HOURS_MINUTES : FormatKind.TIME;
    }
    Matcher unit = UNIT.matcher(code);
    return new Format(
        kind,
        bare.matches("0{2,20}") ? bare.length() : 0,
        unit.matches() ? unit.group(1).replaceAll("[\"\\\\]", "").stripTrailing() : "");
  }
}
