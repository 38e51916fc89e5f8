package org.shopwright.benchmarks.solving;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.shopwright.engine.Progress;
import org.shopwright.engine.Scheduler;
import org.shopwright.engine.Settings;
import org.shopwright.engine.Solver;
import org.shopwright.engine.problem.Objective;
import org.shopwright.engine.problem.Problem;
import org.shopwright.engine.result.Result;
import org.shopwright.engine.result.Schedule;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Measures, in a cold JVM, the first valid schedule of a generated shop and the gain of search. */
@Command(
    name = "RealShop",
    mixinStandardHelpOptions = true,
    showDefaultValues = true,
    description = "Solves a generated shop that has every feature.")
public final class RealShop implements Callable<Integer> {
  @Option(names = "--orders", description = "Each has ten operations.")
  int orders = 500;

  @Option(names = "--time", description = "Seconds of search.")
  int budget = 10;

  @Option(names = "--seed", description = "Chooses the shop.")
  long seed = 1;

  @Option(names = "--paper", description = "Runs the paper's algorithm as well.")
  boolean paper;

  @Option(names = "--write", paramLabel = "FILE", description = "Only writes the shop's text.")
  @Nullable Path target;

  /** Runs from the command line. */
  public static void main(String[] args) {
    System.exit(Launcher.run(new RealShop(), args));
  }

  @Override
  public Integer call() throws IOException {
    String text = GeneratedShop.text(orders, seed);
    Path file = target;
    if (file != null) {
      Files.writeString(file, text);
      return 0;
    }
    long begin = System.nanoTime();
    Problem problem = Instances.parse(text);
    System.out.printf(
        Locale.ROOT,
        "%d orders, %d operations, %d machines, %d pins; read in %.2f s%n",
        problem.jobs().size(),
        problem.operations().size(),
        problem.machines().size(),
        problem.pins().size(),
        Attempt.secondsSince(begin));
    Settings settings = Settings.DEFAULT.withTimeLimit(Duration.ofSeconds(budget));
    List<Attempt> attempts = search(problem, settings);
    long first = print("first valid", attempts.get(0));
    long best = print("search", attempts.get(attempts.size() - 1));
    System.out.printf(
        Locale.ROOT,
        "gain: %.1f %% less weighted tardiness%n",
        100.0 * (first - best) / Math.max(1, first));
    if (paper) {
      print(
          "paper",
          Attempt.of(problem, settings.withSolver(Solver.SEQUENCE_LIST), Objective.TARDINESS));
    }
    return 0;
  }

  /** Returns the first schedule that was announced, and the result. */
  private static List<Attempt> search(Problem problem, Settings settings) {
    List<Attempt> attempts = new ArrayList<>();
    long begin = System.nanoTime();
    Consumer<Result> keep =
        result ->
            attempts.add(
                new Attempt(
                    result.schedule(), result.tardinessLowerBound(), Attempt.secondsSince(begin)));
    Progress progress =
        new Progress() {
          @Override
          public void improved(Result best) {
            if (attempts.isEmpty()) {
              keep.accept(best);
            }
          }
        };
    keep.accept(Scheduler.solve(problem, settings, progress));
    return attempts;
  }

  private static long print(String label, Attempt attempt) {
    long tardiness = attempt.checkedValue(Objective.TARDINESS).orElseThrow();
    Schedule schedule = attempt.schedule().orElseThrow();
    System.out.printf(
        Locale.ROOT,
        "%-12s %6.2f s  weighted tardiness %9.1f h (bound %.1f h)  %4d late  makespan %.1f h%n",
        label,
        attempt.seconds(),
        tardiness / 3600.0,
        attempt.bound() / 3600.0,
        schedule.problem().jobs().stream()
            .filter(job -> schedule.tardiness(job.index()) > 0)
            .count(),
        schedule.makespan() / 3600.0);
    return tardiness;
  }
}
