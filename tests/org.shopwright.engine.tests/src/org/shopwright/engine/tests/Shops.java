package org.shopwright.engine.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.shopwright.engine.Progress;
import org.shopwright.engine.Scheduler;
import org.shopwright.engine.problem.Interval;
import org.shopwright.engine.problem.JobBuilder;
import org.shopwright.engine.problem.Problem;
import org.shopwright.engine.problem.ProblemBuilder;
import org.shopwright.engine.problem.WorkingTime;
import org.shopwright.engine.result.Result;
import org.shopwright.engine.result.Schedule;
import org.shopwright.engine.result.Status;
import org.shopwright.engine.result.Violation;

/** Short ways to write small shops and their schedules. */
final class Shops {
  private Shops() {}

  /** Returns a builder with that many plain machines. */
  static ProblemBuilder withMachines(int count) {
    ProblemBuilder shop = Problem.builder();
    IntStream.rangeClosed(1, count).forEach(machine -> shop.machine("M" + machine));
    return shop;
  }

  /** Adds a job from pairs of machine and duration. */
  static JobBuilder job(ProblemBuilder shop, String name, int... pairs) {
    JobBuilder job = shop.job(name);
    for (int i = 0; i < pairs.length; i += 2) {
      job.step(pairs[i], pairs[i + 1]);
    }
    return job;
  }

  /** Returns eight hours of work in every twenty-four, from hour 0. */
  static WorkingTime days() {
    return WorkingTime.repeating(24, List.of(new Interval(0, 8)));
  }

  /** Returns a schedule from each operation's machine, start and end; lists are in that order. */
  static Schedule schedule(ProblemBuilder shop, int... triples) {
    Problem problem = shop.build();
    int count = triples.length / 3;
    int[][] sequences = new int[problem.machines().size()][];
    Arrays.setAll(
        sequences,
        machine ->
            IntStream.range(0, count)
                .filter(operation -> triples[3 * operation] == machine)
                .boxed()
                .sorted(Comparator.comparingInt(operation -> triples[3 * operation + 1]))
                .mapToInt(Integer::intValue)
                .toArray());
    long[] starts = IntStream.range(0, count).mapToLong(i -> triples[3 * i + 1]).toArray();
    long[] ends = IntStream.range(0, count).mapToLong(i -> triples[3 * i + 2]).toArray();
    return Schedule.of(problem, sequences, starts, ends);
  }

  /** Cancels after some work, which unlike a time limit is the same on every machine. */
  static Progress polls(int allowed) {
    AtomicInteger polls = new AtomicInteger();
    return new Progress() {
      @Override
      public boolean isCancelled() {
        return polls.incrementAndGet() > allowed;
      }
    };
  }

  static Schedule valid(Result result) {
    assertEquals(List.of(), errors(result.violations()));
    assertNotEquals(Status.INVALID, result.status());
    Schedule schedule = result.schedule().orElseThrow();
    assertEquals(List.of(), errors(Scheduler.check(schedule)));
    return schedule;
  }

  /** Returns a schedule's value for each goal of its problem, in order of rank. */
  static long[] values(Schedule schedule) {
    return schedule.problem().goals().stream().mapToLong(schedule::value).toArray();
  }

  static List<Violation> errors(List<Violation> violations) {
    return violations.stream().filter(Violation::isError).toList();
  }
}
