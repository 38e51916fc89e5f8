package org.shopwright.engine;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.shopwright.engine.internal.transform.ScheduleTransfer;
import org.shopwright.engine.problem.Problem;
import org.shopwright.engine.result.Schedule;

/** Keeps every best solution of a search, so that a caller can stop short of its end. */
final class SearchTrail implements Progress {
  private final Progress caller;
  private final List<Incumbent> passed = new ArrayList<>();

  SearchTrail(Progress caller) {
    this.caller = caller;
  }

  /** Takes the best solution so far, which may be one that it has seen. */
  void add(Incumbent best) {
    if (best.feasible() && (passed.isEmpty() || passed.get(passed.size() - 1) != best)) {
      passed.add(best);
    }
  }

  /** Returns their schedules in order of time, as schedules of a problem with the same names. */
  List<Supplier<Schedule>> schedules(Problem problem) {
    return passed.stream()
        .<Supplier<Schedule>>map(it -> () -> ScheduleTransfer.to(problem, it.schedule().get()))
        .toList();
  }

  @Override
  public boolean isCancelled() {
    return caller.isCancelled();
  }
}
