package org.shopwright.benchmarks.solving;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import org.shopwright.engine.Progress;
import org.shopwright.engine.Scheduler;
import org.shopwright.engine.Settings;
import org.shopwright.engine.problem.Objective;
import org.shopwright.engine.problem.Problem;
import org.shopwright.engine.result.Result;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Compares the search on order books with scarce people and dies with earliest due date first. */
@Command(
    name = "StaffedPlants",
    mixinStandardHelpOptions = true,
    showDefaultValues = true,
    description = "Solves generated plants with people and dies, and prints a Markdown table.")
public final class StaffedPlants implements Callable<Integer> {
  @Option(names = "--orders", description = "The orders of each plant.")
  int orders = 300;

  @Option(names = "--plants", description = "How many plants to generate.")
  int plants = 3;

  @Option(names = "--time", description = "Seconds for the longer search; 0 leaves it out.")
  int budget = 10;

  /** Runs from the command line. */
  public static void main(String[] args) {
    System.exit(Launcher.run(new StaffedPlants(), args));
  }

  @Override
  public Integer call() {
    System.out.println(
        "| Plant | Operations | First schedule, s | Due date first | Default run | Its seconds | Longer search | Bound |");
    System.out.println("|---" + "|--:".repeat(7) + "|");
    for (int seed = 1; seed <= plants; seed++) {
      measure(seed, StaffedPlant.of(orders, seed));
    }
    return 0;
  }

  private void measure(int seed, Problem problem) {
    List<Double> times = new ArrayList<>();
    long begin = System.nanoTime();
    Progress clock =
        new Progress() {
          @Override
          public void improved(Result best) {
            times.add(Attempt.secondsSince(begin));
          }
        };
    Result result = Scheduler.solve(problem, Settings.DEFAULT, clock);
    Attempt standard =
        new Attempt(result.schedule(), result.tardinessLowerBound(), Attempt.secondsSince(begin));
    Attempt longer =
        budget == 0
            ? standard
            : Attempt.of(
                problem,
                Settings.DEFAULT.withTimeLimit(Duration.ofSeconds(budget)),
                Objective.TARDINESS);
    System.out.printf(
        Locale.ROOT,
        "| %d | %,d | %.2f | %,d | %,d | %.1f | %,d | %,d |%n",
        seed,
        problem.operations().size(),
        times.get(0),
        tardiness(EarliestDueDate.solve(problem)),
        tardiness(standard),
        standard.seconds(),
        tardiness(longer),
        longer.bound());
  }

  private static long tardiness(Attempt attempt) {
    return attempt.checkedValue(Objective.TARDINESS).orElseThrow();
  }
}
