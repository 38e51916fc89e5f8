package org.shopwright.importers.cells;

import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.shopwright.importers.options.ImportOptions.Unit;

/** The ways to spell a unit of time. */
public final class Units {
  private Units() {}

  /** Returns the unit that a word in lower case names. */
  public static @Nullable Unit of(String word) {
    return switch (word) {
      case "s", "sec", "secs", "second", "seconds", "sek", "sekunden" -> Unit.S;
      case "m", "min", "mins", "minute", "minutes", "minuten", "minutos" -> Unit.MIN;
      case "h", "hr", "hrs", "hour", "hours", "stunden", "heures", "horas" -> Unit.H;
      case "d", "day", "days", "tage" -> Unit.D;
      default -> null;
    };
  }

  /** Returns the unit that a cell names. */
  public static @Nullable Unit of(Cell cell) {
    return of(cell.value().replace(".", ""));
  }

  public static String symbol(Unit unit) {
    return unit.name().toLowerCase(Locale.ROOT);
  }
}
