package org.shopwright.engine.internal.proof;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeMap;
import org.shopwright.engine.internal.proof.model.ModeCatalog;
import org.shopwright.engine.problem.Job;
import org.shopwright.engine.problem.Operation;
import org.shopwright.engine.problem.Pin;
import org.shopwright.engine.problem.Problem;
import org.shopwright.engine.problem.WorkingTime;
import org.shopwright.engine.result.HardRule;
import org.shopwright.engine.result.HardRule.RuleKind;

/** Ranks the jobs that have rules by how hard they compete with some others for time. */
final class RivalJobs {
  /** The time in which a step must run, and the share of it that it takes of each machine. */
  private record NeededTime(BitSet needs, long from, long to, double density) {}

  private final Map<Integer, List<NeededTime>> needed = new TreeMap<>();
  private final Map<Integer, Double> scores = new TreeMap<>();

  /** Starts with one job, and leaves some rules out. */
  RivalJobs(ModeCatalog catalog, RuleIndex rules, Set<HardRule> waived, int first) {
    Problem problem = catalog.problem();
    Map<Integer, Pin> pins = new HashMap<>();
    problem.pins().forEach(pin -> pins.put(pin.operation(), pin));
    pins.keySet().removeIf(op -> waived.contains(HardRule.of(RuleKind.PIN, op)));
    for (Job job : problem.jobs()) {
      if (job.index() == first || !waived.containsAll(rules.of(job))) {
        boolean dated = !waived.contains(HardRule.of(RuleKind.DEADLINE, job.index()));
        long end = dated ? job.deadline().orElse(Problem.MAX_TIME) : Problem.MAX_TIME;
        needed.put(job.index(), times(catalog, rules, job, pins, end));
        scores.put(job.index(), 0.0);
      }
    }
    take(first);
  }

  private static List<NeededTime> times(
      ModeCatalog catalog, RuleIndex rules, Job job, Map<Integer, Pin> pins, long jobEnd) {
    long[] starts = new long[job.operations().size()];
    long ready = 0;
    for (int place = 0; place < starts.length; place++) {
      Operation step = job.operations().get(place);
      Pin pin = pins.get(step.index());
      starts[place] =
          pin != null ? pin.start() : Math.max(ready, catalog.earliest().start(step.index()));
      ready = starts[place] + (step.overlapsNext() ? 0 : step.shortestDuration());
    }
    List<NeededTime> times = new ArrayList<>();
    long latest = jobEnd;
    for (int place = starts.length - 1; place >= 0; place--) {
      Operation step = job.operations().get(place);
      long work = Math.max(1, step.shortestDuration());
      WorkingTime hours =
          catalog.problem().machines().get(step.choices().get(0).machine()).workingTime();
      long least =
          Math.min(
              Problem.MAX_TIME, hours.endOfWork(Math.min(Problem.MAX_TIME, starts[place]), work));
      boolean fixed =
          pins.containsKey(step.index()) || place == 0 && job.resumption().latest().isPresent();
      long to = fixed ? least : Math.max(least, latest - step.waitAfter());
      // A step's neighbours matter too, since it needs room for changeovers.
      times.add(
          new NeededTime(
              rules.needs(step),
              starts[place] - work / 2,
              to + work / 2,
              (double) work / Math.max(1, to - starts[place]) / step.options().size()));
      latest = fixed ? starts[place] : to - work;
    }
    return times;
  }

  /** Returns the job that competes most with those taken so far, and takes it. */
  OptionalInt next() {
    Optional<Integer> best =
        scores.entrySet().stream()
            .filter(it -> it.getValue() > 0)
            .max(Map.Entry.comparingByValue())
            .map(Map.Entry::getKey);
    best.ifPresent(this::take);
    return best.map(OptionalInt::of).orElse(OptionalInt.empty());
  }

  private void take(int job) {
    scores.remove(job);
    scores.replaceAll((other, score) -> score + rivalry(needed.get(job), needed.get(other)));
  }

  private static double rivalry(List<NeededTime> one, List<NeededTime> other) {
    double sum = 0;
    for (NeededTime own : one) {
      for (NeededTime rival : other) {
        long common = Math.min(own.to(), rival.to()) - Math.max(own.from(), rival.from());
        if (common > 0 && own.needs().intersects(rival.needs())) {
          sum += common * own.density() * rival.density();
        }
      }
    }
    return sum;
  }
}
