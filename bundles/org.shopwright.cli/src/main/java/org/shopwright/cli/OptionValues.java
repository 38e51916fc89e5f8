package org.shopwright.cli;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.shopwright.engine.Solver;
import org.shopwright.engine.Stability;
import org.shopwright.report.format.ReportFormat;
import picocli.CommandLine;
import picocli.CommandLine.TypeConversionException;

/** Reads the options' values, and says what is expected of a wrong one. */
final class OptionValues {
  /** Other words for an enum's constant. */
  private static final Map<String, String> ALIASES =
      Map.of("sequencelist", "sequence-list", "txt", "text");

  private OptionValues() {}

  static void register(CommandLine commandLine) {
    registerWords(commandLine, Solver.class);
    registerWords(commandLine, ReportFormat.class);
    registerWords(commandLine, Stability.class);
    registerWords(commandLine, AnswerFormat.class);
    registerWords(commandLine, CompareCommand.ComparisonFormat.class);
    commandLine.registerConverter(Duration.class, OptionValues::seconds);
    commandLine.registerConverter(Long.class, OptionValues::wholeNumber);
  }

  /** An enum's constants as the user writes them. */
  private static List<String> words(Class<?> type) {
    return Arrays.stream(type.getEnumConstants())
        .map(constant -> ((Enum<?>) constant).name().toLowerCase(Locale.ROOT).replace('_', '-'))
        .toList();
  }

  private static <E extends Enum<E>> void registerWords(CommandLine commandLine, Class<E> type) {
    commandLine.registerConverter(type, text -> constant(type, text));
  }

  private static <E extends Enum<E>> E constant(Class<E> type, String text) {
    String word = text.toLowerCase(Locale.ROOT);
    int index = words(type).indexOf(ALIASES.getOrDefault(word, word));
    if (index < 0) {
      throw expected("one of " + String.join(", ", words(type)), text);
    }
    return type.getEnumConstants()[index];
  }

  private static Duration seconds(String text) {
    if (!text.matches("(\\d{1,9}(\\.\\d*)?|\\.\\d+)s?")) {
      throw expected("a number of seconds such as 10 or 0.5", text);
    }
    return Duration.ofNanos(new BigDecimal(text.replace("s", "")).movePointRight(9).longValue());
  }

  private static Long wholeNumber(String text) {
    try {
      return Long.valueOf(text);
    } catch (NumberFormatException e) {
      throw expected("a whole number", text);
    }
  }

  private static TypeConversionException expected(String wanted, String text) {
    return new TypeConversionException("expected " + wanted + ", not '" + text + "'");
  }
}
