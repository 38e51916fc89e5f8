package org.shopwright.benchmarks.solving;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalLong;
import java.util.stream.Collectors;

/** Prints a Markdown table of the search beside other solvers, a row at a time. */
final class FlowTable {
  private final String title;
  private final Map<String, List<OptionalLong>> columns = new LinkedHashMap<>();

  FlowTable(String title) {
    this.title = title;
  }

  /** Prints the other solvers' values by their names, and the search's. */
  void print(String instance, Map<String, OptionalLong> others, long value, Attempt search) {
    Map<String, OptionalLong> row = new LinkedHashMap<>(others);
    row.put("Search", OptionalLong.of(value));
    if (columns.isEmpty()) {
      System.out.printf(
          "| %s | %s | Its bound | Its seconds |%n", title, String.join(" | ", row.keySet()));
      System.out.println("|---" + "|--:".repeat(row.size() + 2) + "|");
    }
    row.forEach((name, it) -> columns.computeIfAbsent(name, any -> new ArrayList<>()).add(it));
    System.out.printf(
        Locale.ROOT,
        "| %s | %s | %,d | %.1f |%n",
        instance,
        row.values().stream()
            .map(it -> mean(List.of(it), "%,.0f"))
            .collect(Collectors.joining(" | ")),
        search.bound(),
        search.seconds());
  }

  void printMeans() {
    System.out.printf(
        "| Mean | %s | | |%n%n",
        columns.values().stream().map(it -> mean(it, "%,.1f")).collect(Collectors.joining(" | ")));
  }

  private static String mean(List<OptionalLong> values, String format) {
    long missing = values.stream().filter(OptionalLong::isEmpty).count();
    if (missing > 0) {
      return values.size() == 1 ? "no schedule" : missing + " without a schedule";
    }
    return String.format(
        Locale.ROOT,
        format,
        values.stream().flatMapToLong(OptionalLong::stream).average().orElseThrow());
  }
}
