package org.shopwright.report.gantt;

import java.util.ArrayList;
import java.util.List;
import org.shopwright.engine.problem.Capacity;
import org.shopwright.engine.problem.Interval;
import org.shopwright.engine.problem.Machine;
import org.shopwright.engine.problem.Problem;
import org.shopwright.engine.problem.WorkingTime;
import org.shopwright.engine.result.ResourceUse;

/** When a machine, a person, a crew or a tool is at work, with all pauses left out. */
public record Occupancy(RowOwner owner) {
  /** A broken plan may hold work that never ends. */
  private static final int MOST_PERIODS = 1000;

  /**
   * An unbroken stretch of work.
   *
   * @param operation its step; of a load, the first
   * @param changeover whether it is the changeover before that step
   */
  public record BusyStretch(long start, long end, int units, int operation, boolean changeover) {}

  /** How many units it has, and when they work. */
  public List<Capacity> capacities() {
    Problem problem = owner.gantt().problem();
    if (owner.kind() == RowKind.RESOURCE) {
      return problem.resources().get(owner.index()).capacities();
    }
    Machine machine = problem.machines().get(owner.index());
    return List.of(new Capacity(machine.capacity(), machine.workingTime()));
  }

  /** All its work, in no particular order. */
  public List<BusyStretch> stretches() {
    Gantt gantt = owner.gantt();
    List<BusyStretch> found = new ArrayList<>();
    WorkingTime time =
        capacities().stream().map(Capacity::workingTime).findFirst().orElse(WorkingTime.ALWAYS);
    if (owner.kind() == RowKind.RESOURCE) {
      // People leave a step while it pauses, but a tool is kept, even outside its working time.
      boolean isTool = gantt.problem().resources().get(owner.index()).isTool();
      for (ResourceUse use : gantt.workload().uses(owner.index())) {
        for (Interval it :
            working(
                isTool ? time : WorkingTime.ALWAYS,
                use.span().start(),
                use.span().end(),
                List.of())) {
          found.add(
              new BusyStretch(
                  it.start(), it.end(), use.units(), use.operation(), use.forChangeover()));
        }
      }
      return found;
    }
    for (int step : gantt.schedule().sequence(owner.index())) {
      if (owner.stepsOf(step).get(0) == step) {
        working(
                time,
                gantt.changeoverStart(step),
                gantt.changeoverEnd(step),
                gantt.workload().changeoverPauses(step))
            .forEach(it -> found.add(new BusyStretch(it.start(), it.end(), 1, step, true)));
        working(time, gantt.start(step), gantt.end(step), gantt.workload().pauses(step))
            .forEach(it -> found.add(new BusyStretch(it.start(), it.end(), 1, step, false)));
      }
    }
    return found;
  }

  /** What is left of some stretches. Both lists are in order of start; the gaps may overlap. */
  static List<Interval> without(List<Interval> stretches, List<Interval> gaps) {
    List<Interval> left = new ArrayList<>();
    int next = 0;
    long from = Long.MIN_VALUE;
    for (Interval stretch : stretches) {
      from = Math.max(from, stretch.start());
      for (; next < gaps.size() && gaps.get(next).start() < stretch.end(); next++) {
        if (from < gaps.get(next).start()) {
          left.add(new Interval(from, gaps.get(next).start()));
        }
        from = Math.max(from, gaps.get(next).end());
      }
      if (from < stretch.end()) {
        left.add(new Interval(from, stretch.end()));
      }
    }
    return left;
  }

  private static List<Interval> working(
      WorkingTime time, long start, long end, List<Interval> pauses) {
    long until = Math.min(end, Gantt.FARTHEST);
    if (start >= until) {
      return List.of();
    }
    if (time.workBetween(start, until) == until - start) {
      return without(List.of(new Interval(start, until)), pauses);
    }
    boolean endless = Legend.hasShifts(time) && (until - start) / time.period() > MOST_PERIODS;
    return without(
        time.stretchesBetween(start, endless ? start + MOST_PERIODS * time.period() : until),
        pauses);
  }
}
