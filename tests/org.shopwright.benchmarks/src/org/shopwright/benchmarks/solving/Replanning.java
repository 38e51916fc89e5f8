package org.shopwright.benchmarks.solving;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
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
  int cases = 16;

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
        "| Shop | Disturbance | Most steps changed, % | Tardiness above a fresh run's, %: median, worst"
            + " | Cases within 5 % | Seconds: median, most |");
    System.out.println("|---|---|--:|--:|--:|--:|");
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
    Settings holding = Settings.DEFAULT.withBaseline(baseline).withStability(stability);
    double[] changed = new double[cases];
    double[] seconds = new double[cases];
    double[] above = new double[kind == Disturbance.MINUTE ? 0 : cases];
    for (int seed = 0; seed < cases; seed++) {
      Problem problem = kind.applyTo(plan, minute, seed);
      long begin = System.nanoTime();
      Schedule held = solve(problem, holding);
      seconds[seed] = (System.nanoTime() - begin) / 1e9;
      changed[seed] =
          100.0
              * Changes.between(baseline, held).changedOperations().size()
              / plan.problem().operations().size();
      if (above.length > 0) {
        long fresh = solve(problem, Settings.DEFAULT).weightedTardiness();
        above[seed] = 100.0 * held.weightedTardiness() / Math.max(1, fresh) - 100;
      }
    }
    System.out.printf(
        Locale.ROOT,
        "| %s | %s | %.1f | %s | %s | %s |%n",
        name,
        kind.name().toLowerCase(Locale.ROOT).replace('_', ' '),
        Arrays.stream(changed).max().orElse(0),
        medianAndMost(above),
        above.length == 0
            ? ""
            : Arrays.stream(above).filter(it -> it <= 5).count() + " of " + cases,
        medianAndMost(seconds));
  }

  private static Schedule solve(Problem problem, Settings settings) {
    Attempt attempt = Attempt.of(problem, settings, Objective.TARDINESS);
    attempt.checkedValue(Objective.TARDINESS).orElseThrow();
    return attempt.schedule().orElseThrow();
  }

  private static String medianAndMost(double[] values) {
    double[] sorted = Arrays.stream(values).sorted().toArray();
    int count = sorted.length;
    return count == 0
        ? ""
        : String.format(
            Locale.ROOT,
            "%.1f, %.1f",
            (sorted[(count - 1) / 2] + sorted[count / 2]) / 2,
            sorted[count - 1]);
  }
}
