package org.shopwright.engine.tests;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.shopwright.engine.problem.Choice;
import org.shopwright.engine.problem.Machine;
import org.shopwright.engine.problem.Problem;
import org.shopwright.engine.result.Schedule;
import org.shopwright.engine.result.StaffedChangeover;

/** Finds room for the changeovers between runs, and people for those that need them. */
final class TickChangeovers {
  /** A changeover that must lie between two ticks. */
  private record Window(TickRun next, Choice work, long from) {}

  private TickChangeovers() {}

  /** Returns the changeovers that need resources; empty if any changeover has no room. */
  static Optional<Map<Integer, StaffedChangeover>> staffed(Problem problem, List<TickRun> runs) {
    List<Window> windows = windows(problem, runs);
    if (windows.stream()
        .anyMatch(
            it ->
                Ticks.end(machine(problem, it.next), it.from, it.work.duration())
                    > it.next.start())) {
      return Optional.empty();
    }
    windows.removeIf(it -> it.work.demands().isEmpty());
    Map<Integer, StaffedChangeover> found = new HashMap<>();
    return place(problem, windows, new ArrayList<>(runs), found)
        ? Optional.of(found)
        : Optional.empty();
  }

  /** Tells whether a schedule's own staffed changeovers keep every rule. */
  static boolean areRight(Schedule schedule) {
    Problem problem = schedule.problem();
    List<TickRun> placed = new ArrayList<>(TickRules.runs(schedule));
    for (Window window : windows(problem, placed)) {
      if (!window.work.demands().isEmpty()) {
        StaffedChangeover stated =
            schedule.staffedChangeover(window.next.operation().index()).orElseThrow();
        Optional<TickRun> run = run(problem, window, stated.resources(), stated.start(), placed);
        if (stated.start() < window.from || run.filter(it -> it.end() == stated.end()).isEmpty()) {
          return false;
        }
        placed.add(run.get());
      }
    }
    return true;
  }

  private static List<Window> windows(Problem problem, List<TickRun> runs) {
    List<Window> windows = new ArrayList<>();
    TickRun[] last = new TickRun[problem.machines().size()];
    for (TickRun run : TickRules.byTime(runs)) {
      Machine machine = machine(problem, run);
      TickRun before = last[machine.index()];
      last[machine.index()] = run;
      if (machine.changeovers().isNone() || before == null && machine.setup().isEmpty()) {
        continue;
      }
      String from = before == null ? machine.setup().get().family() : before.operation().family();
      long work =
          machine.changeovers().between(from, run.operation().family())
              + (before == null ? machine.setup().get().workLeft() : 0);
      long free =
          Math.max(
              before == null ? 0 : before.end(),
              TickRules.isPinned(problem, run) ? 0 : problem.now());
      if (work > 0) {
        windows.add(
            new Window(
                run,
                new Choice(
                    machine.index(),
                    work,
                    machine.changeovers().demands(from, run.operation().family())),
                free));
      }
    }
    return windows;
  }

  private static boolean place(
      Problem problem,
      List<Window> windows,
      List<TickRun> placed,
      Map<Integer, StaffedChangeover> found) {
    if (windows.isEmpty()) {
      return true;
    }
    Window window = windows.get(0);
    for (long start = window.from; start < window.next.start(); start++) {
      for (List<Integer> units : TickRun.assignments(window.work)) {
        Optional<TickRun> run = run(problem, window, units, start, placed);
        if (run.isPresent()) {
          placed.add(run.get());
          found.put(
              window.next.operation().index(),
              new StaffedChangeover(start, run.get().end(), units));
          if (place(problem, windows.subList(1, windows.size()), placed, found)) {
            return true;
          }
          placed.remove(placed.size() - 1);
        }
      }
    }
    return false;
  }

  private static Optional<TickRun> run(
      Problem problem, Window window, List<Integer> units, long start, List<TickRun> placed) {
    return TickRun.of(
            problem,
            window.next.operation(),
            window.work,
            units,
            start,
            window.work.duration(),
            false)
        .filter(it -> it.end() <= window.next.start() && TickRules.findsUnits(problem, placed, it));
  }

  private static Machine machine(Problem problem, TickRun run) {
    return problem.machines().get(run.choice().machine());
  }
}
