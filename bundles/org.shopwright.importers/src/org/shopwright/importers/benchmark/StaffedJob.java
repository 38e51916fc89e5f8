package org.shopwright.importers.benchmark;

import java.util.ArrayList;
import java.util.List;
import org.shopwright.importers.benchmark.BenchmarkLine.Words;
import org.shopwright.report.Phrasing;

/** A job's line in the layout with workers: steps, their machines, and each machine's workers. */
final class StaffedJob {
  private final Words words;
  private int at;

  StaffedJob(Words words) {
    this.words = words;
  }

  void addTo(Instance instance) {
    long steps = count("steps");
    instance.beginJob();
    for (int step = 1; step <= steps; step++) {
      int first = at;
      List<int[]> choices = new ArrayList<>();
      for (long machines = count("machines for step " + step); machines > 0; machines--) {
        int machine = at++;
        for (long workers = count("workers for a machine of step " + step);
            workers > 0;
            workers--) {
          words.whole(at + 1, "a worker's duration in step " + step);
          choices.add(new int[] {machine, at});
          at += 2;
        }
      }
      instance.addStaffed(words, first, choices);
    }
    if (at < words.size()) {
      throw words.refuse(at, "the line goes on after the job's " + Phrasing.count(steps, "step"));
    }
  }

  private long count(String what) {
    long count = words.whole(at, "the number of " + what);
    if (count == 0) {
      throw words.refuse(at, "the number of " + what + " cannot be 0");
    }
    at++;
    return count;
  }
}
