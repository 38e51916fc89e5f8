package org.shopwright.benchmarks.solving;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.IntStream;
import org.shopwright.engine.internal.check.Checker;
import org.shopwright.engine.internal.diagnosis.Diagnosis;
import org.shopwright.engine.internal.explain.Explainer;
import org.shopwright.engine.internal.paper.SequenceList;
import org.shopwright.engine.internal.timing.CompiledProblem;
import org.shopwright.engine.internal.timing.Timetable;
import org.shopwright.engine.problem.JobBuilder;
import org.shopwright.engine.problem.Problem;
import org.shopwright.engine.problem.ProblemBuilder;
import org.shopwright.engine.result.Explanation;
import org.shopwright.engine.result.Lateness;
import org.shopwright.engine.result.Schedule;
import org.shopwright.engine.result.Violation;

/**
 * Measures how the times of the paper's algorithm, the checker, the diagnosis and the reasons grow,
 * on random shops in which every job visits every machine and most jobs are late.
 */
public final class Growth {
  private static final int[][][] SERIES = {
    {{100, 20}, {250, 20}, {500, 20}, {1000, 20}},
    {{45, 45}, {70, 70}, {100, 100}, {141, 141}},
    {{2000, 1}, {5000, 1}, {10_000, 1}, {20_000, 1}},
  };

  private Growth() {}

  /** Prints a Markdown table; the exponent is that of the paper's time since the row before. */
  public static void main(String[] args) {
    CompiledProblem warmUp = new CompiledProblem(shop(60, 60, true));
    judge(Timetable.of(warmUp, SequenceList.solve(warmUp, () -> false)).schedule());
    System.out.println(
        "| Jobs × machines | Operations | Paper s | Exponent | Check s | Diagnose s | Explain s |");
    System.out.println("|---".repeat(7) + "|");
    for (int[][] series : SERIES) {
      double lastSeconds = 0;
      double lastSize = 0;
      for (int[] shape : series) {
        Problem problem = shop(shape[0], shape[1], true);
        long begin = System.nanoTime();
        CompiledProblem shop = new CompiledProblem(problem);
        Schedule schedule = Timetable.of(shop, SequenceList.solve(shop, () -> false)).schedule();
        double seconds = Attempt.secondsSince(begin);
        double exponent = Math.log(seconds / lastSeconds) / Math.log(shop.size / lastSize);
        String growth = lastSize == 0 ? "" : String.format(Locale.ROOT, "%.1f", exponent);
        System.out.printf(
            Locale.ROOT,
            "| %d × %d | %d | %.2f | %s | %s |%n",
            shape[0],
            shape[1],
            shop.size,
            seconds,
            growth,
            judge(schedule));
        lastSeconds = seconds;
        lastSize = shop.size;
      }
    }
  }

  private static String judge(Schedule schedule) {
    long begin = System.nanoTime();
    List<Violation> violations = Checker.check(schedule);
    double check = Attempt.secondsSince(begin);
    if (!violations.isEmpty()) {
      throw new IllegalStateException("The checker refuses the schedule: " + violations.get(0));
    }
    begin = System.nanoTime();
    Diagnosis.of(schedule.problem());
    double diagnose = Attempt.secondsSince(begin);
    begin = System.nanoTime();
    Explanation explanation = Explainer.explain(schedule);
    explanation.lateJobs().forEach(Lateness::parts);
    explanation.criticalPath().forEach(explanation::slack);
    return String.format(
        Locale.ROOT, "%.3f | %.3f | %.3f", check, diagnose, Attempt.secondsSince(begin));
  }

  static Problem shop(int jobs, int machines, boolean dated) {
    Random random = new Random(1);
    ProblemBuilder shop = Problem.builder();
    List<Integer> route = new ArrayList<>();
    IntStream.range(0, machines).forEach(machine -> route.add(shop.machine("M" + machine)));
    for (int number = 0; number < jobs; number++) {
      JobBuilder job = shop.job("J" + number);
      if (dated) {
        job.due(60L * machines + random.nextInt(30 * jobs));
      }
      Collections.shuffle(route, random);
      for (int machine : route) {
        job.step(machine, 1 + random.nextInt(99));
      }
    }
    return shop.build();
  }
}
