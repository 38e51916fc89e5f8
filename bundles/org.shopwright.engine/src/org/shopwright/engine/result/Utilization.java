package org.shopwright.engine.result;

import java.util.Arrays;
import org.shopwright.engine.problem.Capacity;
import org.shopwright.engine.problem.Machine;
import org.shopwright.engine.problem.WorkingTime;

/** How full a schedule keeps its machines. Only the time from now on counts. */
record Utilization(Schedule schedule) {
  double overall() {
    double work = 0;
    double available = 0;
    for (Machine machine : schedule.problem().machines()) {
      if (machine.capacity() < Capacity.UNLIMITED) {
        work += workLeft(machine.index());
        available += available(machine.index(), 0, schedule.makespan());
      }
    }
    return share(work, available);
  }

  double of(int machine) {
    return share(workLeft(machine), available(machine, 0, schedule.makespan()));
  }

  double whileActive(int machine) {
    int[] sequence = schedule.sequence(machine);
    long first = Arrays.stream(sequence).mapToLong(schedule::start).min().orElse(0);
    long last = Arrays.stream(sequence).mapToLong(schedule::end).max().orElse(0);
    return share(workLeft(machine), available(machine, first, last));
  }

  /** A pin can put work before now. */
  private long workLeft(int machine) {
    WorkingTime time = schedule.problem().machines().get(machine).workingTime();
    long now = schedule.problem().now();
    long sum = 0;
    for (int operation : Loads.firstsOn(schedule, machine).toArray()) {
      long work = schedule.workingTime(operation);
      sum +=
          schedule.start(operation) >= now
              ? work
              : Math.min(work, time.workBetween(now, schedule.end(operation)));
    }
    return sum;
  }

  private double available(int machine, long from, long to) {
    Machine it = schedule.problem().machines().get(machine);
    return (double) it.capacity()
        * it.workingTime().workBetween(Math.max(from, schedule.problem().now()), to);
  }

  private static double share(double part, double whole) {
    return whole == 0 ? 0 : part / whole;
  }
}
