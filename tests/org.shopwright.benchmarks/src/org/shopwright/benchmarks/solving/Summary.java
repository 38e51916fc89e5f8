package org.shopwright.benchmarks.solving;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.concurrent.Callable;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Turns the rows that {@link SideBySide} wrote into a Markdown table. */
@Command(name = "Summary", mixinStandardHelpOptions = true, description = "Sums up a results file.")
public final class Summary implements Callable<Integer> {
  @Parameters(paramLabel = "CSV", description = "The rows that SideBySide wrote.")
  Path file = Path.of("");

  @Option(
      names = "--set",
      paramLabel = "REGEX",
      description = "Instances to sum up together; repeatable. Default: by family.")
  List<Pattern> sets = new ArrayList<>();

  private record Run(String instance, Row.Conditions setup, long seed) {}

  /** Runs from the command line. */
  public static void main(String[] args) {
    System.exit(Launcher.run(new Summary(), args));
  }

  @Override
  public Integer call() throws IOException {
    print(Row.readAll(file), sets);
    return 0;
  }

  /** Of two rows for one run, the later counts. */
  static void print(List<Row> rows, List<Pattern> sets) {
    Map<Run, Row> latest = new LinkedHashMap<>();
    rows.forEach(row -> latest.put(new Run(row.instance(), row.setup(), row.seed()), row));
    Map<String, List<Row>> bySet = new LinkedHashMap<>();
    for (Pattern set : sets) {
      bySet.put(
          set.pattern(),
          latest.values().stream().filter(row -> set.matcher(row.instance()).matches()).toList());
    }
    if (sets.isEmpty()) {
      bySet.putAll(
          latest.values().stream()
              .collect(Collectors.groupingBy(Summary::family, TreeMap::new, Collectors.toList())));
    }
    System.out.println(
        "| Set | Objective | Budget s | Threads | Solver | Runs | Mean % | Worst % | At best known | Proved | No schedule | Mean s |");
    System.out.println("|---".repeat(12) + "|");
    bySet.forEach(Summary::printSet);
  }

  static String percent(OptionalDouble gap) {
    return gap.isPresent() ? String.format(Locale.ROOT, "%.3f", gap.getAsDouble()) : "-";
  }

  private static String family(Row row) {
    return row.instance().replaceFirst("\\d+", "*").replaceFirst("[-_]\\d.*", "");
  }

  private static void printSet(String set, List<Row> rows) {
    Map<Row.Conditions, List<Row>> bySetup = new LinkedHashMap<>();
    rows.forEach(row -> bySetup.computeIfAbsent(row.setup(), setup -> new ArrayList<>()).add(row));
    bySetup.forEach((setup, runs) -> System.out.println(line(set, setup, runs)));
  }

  private static String line(String set, Row.Conditions setup, List<Row> runs) {
    double[] gaps = runs.stream().flatMapToDouble(row -> row.gap().stream()).toArray();
    return String.format(
        Locale.ROOT,
        "| %s | %s | %s | %d | %s | %d | %s%s | %s | %d | %d | %d | %.2f |",
        set.replace("|", "\\|"),
        setup.objective(),
        setup.budget() == 0 ? "fixed work" : Double.toString(setup.budget()),
        setup.threads(),
        setup.solver(),
        runs.size(),
        percent(Arrays.stream(gaps).average()),
        gaps.length < runs.size() ? " (of " + gaps.length + ")" : "",
        percent(Arrays.stream(gaps).max()),
        runs.stream().filter(Row::reachesBest).count(),
        runs.stream().filter(Row::isProved).count(),
        runs.stream().filter(row -> row.value().isEmpty()).count(),
        runs.stream().mapToDouble(Row::seconds).average().orElse(0));
  }
}
