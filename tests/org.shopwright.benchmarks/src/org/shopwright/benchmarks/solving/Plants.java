package org.shopwright.benchmarks.solving;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.LongSummaryStatistics;
import java.util.OptionalLong;
import java.util.concurrent.Callable;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;
import org.shopwright.engine.Settings;
import org.shopwright.engine.problem.Objective;
import org.shopwright.engine.problem.Problem;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Compares the weighted tardiness of the search on order books with a rule's and CP-SAT's. */
@Command(
    name = "Plants",
    mixinStandardHelpOptions = true,
    showDefaultValues = true,
    description = "Solves order books, checking every schedule, and prints a Markdown table.")
public final class Plants implements Callable<Integer> {
  @Parameters(paramLabel = "FILE", description = "Shops to solve instead of the generated plants.")
  List<Path> files = new ArrayList<>();

  @Option(names = "--orders", description = "The orders of each generated plant.")
  int orders = 300;

  @Option(names = "--plant-seed", description = "Chooses the generated plants.")
  long plantSeed = 1;

  @Option(names = "--seeds", description = "How many seeds the default run is tried with.")
  int seeds = 5;

  @Option(names = "--time", description = "Seconds for the longer search and for CP-SAT.")
  int budget = 10;

  @Option(names = "--no-cpsat", description = "Leaves CP-SAT out.")
  boolean withoutCpSat;

  @Option(names = "--write", paramLabel = "FOLDER", description = "Only writes the plants' texts.")
  @Nullable Path folder;

  /** Runs from the command line. */
  public static void main(String[] args) {
    System.exit(Launcher.run(new Plants(), args));
  }

  @Override
  public Integer call() throws IOException {
    Path target = folder;
    if (target != null) {
      for (GeneratedPlant.Kind kind : GeneratedPlant.Kind.values()) {
        Files.writeString(target.resolve(kind.label() + ".shop"), text(kind));
      }
      return 0;
    }
    System.out.println(
        "| Plant | Operations | Due date first | CP-SAT | Default run | Its seconds"
            + " | Worst seed over best | Longer search | Its bound | Makespan gap |");
    System.out.println("|---" + "|--:".repeat(9) + "|");
    for (Path file : files) {
      measure(Instances.name(file), Instances.read(file));
    }
    if (files.isEmpty()) {
      for (GeneratedPlant.Kind kind : GeneratedPlant.Kind.values()) {
        measure(kind.label(), Instances.parse(text(kind)));
      }
    }
    return 0;
  }

  private String text(GeneratedPlant.Kind kind) {
    return GeneratedPlant.text(kind, orders, plantSeed);
  }

  private void measure(String name, Problem problem) {
    Settings timed = Settings.DEFAULT.withTimeLimit(Duration.ofSeconds(budget));
    Attempt longer = Attempt.of(problem, timed, Objective.TARDINESS);
    List<Attempt> defaults =
        LongStream.range(0, Math.max(1, seeds))
            .mapToObj(
                seed -> Attempt.of(problem, Settings.DEFAULT.withSeed(seed), Objective.MAKESPAN))
            .toList();
    LongSummaryStatistics spread =
        defaults.stream()
            .mapToLong(it -> it.checkedValue(Objective.TARDINESS).orElseThrow())
            .summaryStatistics();
    Attempt standard = defaults.get(0);
    System.out.printf(
        Locale.ROOT,
        "| %s | %,d | %s | %s | %s | %.1f | %s | %s | %,d | %s |%n",
        name,
        problem.operations().size(),
        tardiness(EarliestDueDate.solve(problem)),
        withoutCpSat ? "" : tardiness(CpSat.solve(problem, timed, Objective.TARDINESS)),
        tardiness(standard),
        standard.seconds(),
        percentAbove(spread.getMax(), spread.getMin()),
        tardiness(longer),
        longer.bound(),
        percentAbove(standard.checkedValue(Objective.MAKESPAN).orElseThrow(), standard.bound()));
  }

  private static String percentAbove(long value, long base) {
    return base == 0
        ? value + " over 0"
        : String.format(Locale.ROOT, "%.1f %%", 100.0 * (value - base) / base);
  }

  private static String tardiness(Attempt attempt) {
    OptionalLong value = attempt.checkedValue(Objective.TARDINESS);
    return value.isPresent() ? String.format(Locale.ROOT, "%,d", value.getAsLong()) : "no schedule";
  }
}
