package org.shopwright.importers.table;

import java.math.BigDecimal;
import java.math.MathContext;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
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
  private static final Pattern ESCAPE = Pattern.compile("_x(00[01][0-9A-Fa-f])_");

  private enum FormatKind {
    NUMBER,
    PERCENT,
    DATE,
    DATE_AND_TIME,
    HOURS_MINUTES,
    TIME
  }

  private record Format(FormatKind kind, int digits, String unit) {}

  private final Map<String, Format> formats = new HashMap<>();
  private final LocalDate dayZero;

  CellTexts(boolean countsFrom1904) {
    dayZero = countsFrom1904 ? LocalDate.of(1904, 1, 1) : LocalDate.of(1899, 12, 30);
  }

  String text(Cell cell) {
    Object value = cell.getValue();
    if (value instanceof BigDecimal number) {
      return number(number.round(SPREADSHEET_PRECISION).stripTrailingZeros(), format(cell));
    }
    if (value == null && cell.getType() == CellType.FORMULA && cell.getRawValue() == null) {
      return "#UNCALCULATED!";
    }
    return ESCAPE
        .matcher(cell.getText())
        .replaceAll(found -> Character.toString(Integer.parseInt(found.group(1), 16)));
  }

  private String number(BigDecimal number, Format format) {
    if (Math.abs((long) number.scale()) > MOST_ZEROS) {
      return number.toString();
    }
    double days = number.doubleValue();
    boolean isTime = format.kind != FormatKind.NUMBER && format.kind != FormatKind.PERCENT;
    if (isTime && days >= 0 && days < LAST_DAY) {
      return time(days * TimeFormat.DAY, format.kind);
    }
    if (format.kind == FormatKind.PERCENT) {
      return number.movePointRight(2).toPlainString() + "%";
    }
    String plain = number.toPlainString();
    int zeros = number.scale() <= 0 && days >= 0 ? Math.max(0, format.digits - plain.length()) : 0;
    return "0".repeat(zeros) + plain + format.unit;
  }

  private String time(double exactSeconds, FormatKind kind) {
    long seconds = Math.round(exactSeconds);
    // A date in a cell that shows only the time is still a date: no step takes fifty years.
    if (kind == FormatKind.DATE
        || kind == FormatKind.DATE_AND_TIME
        || seconds >= 50 * 365 * TimeFormat.DAY) {
      LocalDateTime moment = dayZero.atStartOfDay().plusSeconds(seconds);
      boolean isBare = kind == FormatKind.DATE && seconds % TimeFormat.DAY == 0;
      return isBare ? moment.toLocalDate().toString() : moment.toString().replace('T', ' ');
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

  private Format format(Cell cell) {
    String code = cell.getDataFormatString();
    if (code == null) {
      Integer id = cell.getDataFormatId();
      code = id == null ? "" : eastAsianFormat(id);
    }
    return formats.computeIfAbsent(code, CellTexts::parse);
  }

  /** These built-in formats have no code in the file, and none in the reader. */
  private static String eastAsianFormat(int id) {
    if (id >= 32 && id <= 35) {
      return "h:mm:ss";
    }
    return id >= 27 && id <= 36 || id >= 50 && id <= 58 ? "y-m-d" : "";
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
