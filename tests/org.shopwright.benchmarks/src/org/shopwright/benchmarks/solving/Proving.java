package org.shopwright.benchmarks.solving;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import org.shopwright.benchmarks.solving.SmallShop.Trait;
import org.shopwright.engine.Scheduler;
import org.shopwright.engine.problem.Problem;
import org.shopwright.engine.result.Result;
import org.shopwright.engine.result.RulesConflict;
import org.shopwright.engine.result.Status;
import org.shopwright.engine.result.Violation;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Measures how many small shops the default run proves optimal or impossible, and how quickly. */
@Command(
    name = "Proving",
    mixinStandardHelpOptions = true,
    showDefaultValues = true,
    description = "Solves seeded small shops by default, and prints a row for each kind.")
public final class Proving implements Callable<Integer> {
  @Parameters(
      paramLabel = "KIND",
      description = "Of ${COMPLETION-CANDIDATES}; all if none is named.")
  List<Trait> traits = new ArrayList<>();

  @Option(names = "--sizes", split = ",", defaultValue = "20,30", description = "Operations.")
  List<Integer> sizes = new ArrayList<>();

  @Option(names = "--shops", description = "How many shops of each kind and size.")
  int shops = 10;

  /** Runs from the command line. */
  public static void main(String[] args) {
    System.exit(Launcher.run(new Proving(), args));
  }

  @Override
  public Integer call() {
    if (shops < 1 || sizes.stream().anyMatch(size -> size < 1)) {
      throw new IllegalArgumentException("--shops and --sizes must be at least 1");
    }
    System.out.println(
        sizes.stream()
            .map(size -> size + " operations")
            .collect(Collectors.joining(" | ", "| Kind | ", " |")));
    System.out.println("|---|" + "--:|".repeat(sizes.size()));
    for (Trait trait : traits.isEmpty() ? List.of(Trait.values()) : traits) {
      String name = trait.name().toLowerCase(Locale.ROOT).replace('_', ' ');
      System.out.println(
          sizes.stream()
              .map(size -> cell(trait, size))
              .collect(Collectors.joining(" | ", "| " + name + " | ", " |")));
    }
    return 0;
  }

  /** Returns the number proved, with the median and the longest time of a whole run. */
  private String cell(Trait trait, int size) {
    double[] seconds = new double[shops];
    int proved = 0;
    for (int seed = 0; seed < shops; seed++) {
      Problem problem = SmallShop.of(trait, size, seed);
      long begin = System.nanoTime();
      Result result = Scheduler.solve(problem);
      seconds[seed] = (System.nanoTime() - begin) / 1e9;
      boolean impossible =
          result.violations().stream().anyMatch(RulesConflict.class::isInstance)
              || Scheduler.diagnose(problem).stream().anyMatch(Violation::isError);
      proved += impossible || result.status() == Status.OPTIMAL ? 1 : 0;
    }
    Arrays.sort(seconds);
    return String.format(
        Locale.ROOT, "%d (%.2f, %.2f)", proved, seconds[shops / 2], seconds[shops - 1]);
  }
}
