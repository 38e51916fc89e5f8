package org.shopwright.engine.tests;

import java.util.List;
import java.util.OptionalLong;
import java.util.Random;
import org.shopwright.engine.problem.Interval;
import org.shopwright.engine.problem.JobBuilder;
import org.shopwright.engine.problem.ProblemBuilder;
import org.shopwright.engine.problem.Resumption;
import org.shopwright.engine.problem.Setup;
import org.shopwright.engine.problem.WorkingTime;

/** Puts a random shop in mid-week: a now, set-up machines, begun jobs, overtime and breakdowns. */
record RandomPresent(Random random, ProblemBuilder builder, boolean applies) {
  RandomPresent {
    builder.now(applies ? random.nextInt(12) : 0);
  }

  void setUp(int machine) {
    if (applies && random.nextBoolean()) {
      builder.setUp(
          machine,
          new Setup(random.nextBoolean() ? "red" : "black", Math.max(0, random.nextInt(5) - 2)));
    }
  }

  /** May finish some of a job's steps. Tells whether its next one is to be running. */
  boolean begin(JobBuilder job) {
    if (applies && random.nextInt(3) == 0) {
      job.resume(new Resumption(1 + random.nextInt(2), random.nextInt(14), OptionalLong.empty()));
    }
    return applies && random.nextInt(3) == 0;
  }

  WorkingTime disturbed(WorkingTime time) {
    return time.withOvertime(List.of(interval(), interval())).withDowntime(List.of(interval()));
  }

  private Interval interval() {
    int start = random.nextInt(30);
    return new Interval(start, start + 1 + random.nextInt(6));
  }
}
