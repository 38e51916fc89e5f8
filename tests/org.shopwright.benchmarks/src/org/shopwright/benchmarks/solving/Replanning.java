package org.shopwright.benchmarks.solving;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import org.shopwright.engine.Settings;
import org.shopwright.engine.Stability;
import org.shopwright.engine.problem.Objective;
import org.shopwright.engine.problem.Problem;
import org.shopwright.engine.result.Baseline;
import org.shopwright.engine.result.Changes;
import org.shopwright.engine.result.Schedule;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/**
 * Measures how still a baseline holds under disturbances, and what that costs against a fresh run.
 */
@Command(
    name = "Replanning",
    mixinStandardHelpOptions = true,
    showDefaultValues = true,
    description =
        "Disturbs the default schedule of each shop, replans, and prints a Markdown table.")
public final class Replanning implements Callable<Integer> {
  @Parameters(paramLabel = "FILE", arity = "1..*", description = "Shops without people or pins.")
  List<Path> files = new ArrayList<>();

  @Option(names = "--cases", description = "How many times each kind of disturbance is tried.")
  int cases = 8;

  @Option(names = "--minute", description = "A minute in the shops' unit of time.")
  long minute = 1;

  @Option(names = "--stability", description = "How firmly the plan holds.")
  Stability stability = Stability.NORMAL;

  /** Runs from the command line. */
  public static void main(String[] args) {
    System.exit(Launcher.run(new Replanning(), args));
  }

  @Override
  public Integer call() throws IOException {
    System.out.println(
        "| Shop | Disturbance | Steps changed, % | Tardiness above a fresh run's, % |");
    System.out.println("|---|---|---|---|");
    for (Path file : files) {
      Schedule plan = solve(Instances.read(file), Settings.DEFAULT);
      for (Disturbance kind : Disturbance.values()) {
        measure(Instances.name(file), plan, kind);
      }
    }
    return 0;
  }

  private void measure(String name, Schedule plan, Disturbance kind) {
    Baseline baseline = Baseline.of(plan).afterEdit();
    List<Double> changed = new ArrayList<>();
    List<Double> above = new ArrayList<>();
    for (int seed = 0; seed < cases; seed++) {
      Problem problem = kind.applyTo(plan, minute, seed);
      Schedule held =
          solve(problem, Settings.DEFAULT.withBaseline(baseline).withStability(stability));
      changed.add(
          100.0
              * Changes.between(baseline, held).changedOperations().size()
              / plan.problem().operations().size());
      if (kind == Disturbance.RUSH_ORDER || kind == Disturbance.BREAKDOWN) {
        above.add(
            100.0
                    * held.weightedTardiness()
                    / Math.max(1, solve(problem, Settings.DEFAULT).weightedTardiness())
                - 100);
      }
    }
    System.out.printf(
        "| %s | %s | %s | %s |%n",
        name,
        kind.name().toLowerCase(Locale.ROOT).replace('_', ' '),
        sorted(changed),
        sorted(above));
  }

  private static Schedule solve(Problem problem, Settings settings) {
    Attempt attempt = Attempt.of(problem, settings, Objective.TARDINESS);
    attempt.checkedValue(Objective.TARDINESS).orElseThrow();
    return attempt.schedule().orElseThrow();
  }

  private static String sorted(List<Double> values) {
    return values.stream()
        .sorted()
        .map(it -> String.format(Locale.ROOT, "%.1f", it))
        .collect(Collectors.joining(", "));
  }
}
