package org.shopwright.engine.tests;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.LongStream;
import org.shopwright.engine.problem.Changeovers;
import org.shopwright.engine.problem.Choice;
import org.shopwright.engine.problem.Machine;
import org.shopwright.engine.problem.Operation;
import org.shopwright.engine.problem.Problem;
import org.shopwright.engine.problem.Setup;

/** The rules of loads and of forbidden changeovers, with no engine code. */
final class TickLoads {
  private TickLoads() {}

  /** Tells whether two runs are in one load, however full that is. */
  static boolean share(Problem problem, TickRun one, TickRun other) {
    return problem.machines().get(one.choice().machine()).batch().isPresent()
        && one.choice().machine() == other.choice().machine()
        && one.start() == other.start()
        && one.end() == other.end()
        && one.end() > one.start()
        && one.operation().index() != other.operation().index()
        && one.operation().family().equals(other.operation().family())
        && one.operation().isRunning() == other.operation().isRunning()
        && one.needs().equals(other.needs());
  }

  /** Tells whether a run's load has room for it. */
  static boolean hasRoom(Problem problem, List<TickRun> placed, TickRun run) {
    long others =
        placed.stream()
            .filter(it -> share(problem, run, it))
            .mapToLong(it -> it.operation().pieces())
            .sum();
    return others == 0
        || run.operation().isRunning()
        || others + run.operation().pieces()
            <= problem.machines().get(run.choice().machine()).batch().orElseThrow();
  }

  /** Returns one run of each load. */
  static List<TickRun> leads(Problem problem, List<TickRun> runs) {
    List<TickRun> leads = new ArrayList<>();
    runs.stream()
        .filter(run -> leads.stream().noneMatch(it -> share(problem, it, run)))
        .forEachOrdered(leads::add);
    return leads;
  }

  /** Returns the times that a step's load could take. */
  static long[] lengths(Problem problem, Operation step, Choice choice) {
    boolean loads = problem.machines().get(choice.machine()).batch().isPresent();
    return LongStream.concat(
            LongStream.of(choice.duration()),
            problem.operations().stream()
                .filter(it -> loads && it != step && it.family().equals(step.family()))
                .flatMap(it -> it.choices().stream())
                .filter(it -> it.machine() == choice.machine() && it.duration() > choice.duration())
                .mapToLong(Choice::duration))
        .distinct()
        .toArray();
  }

  /** Tells whether each load takes just as long as its longest step. */
  static boolean endInTime(Problem problem, List<TickRun> runs) {
    return runs.stream()
        .allMatch(
            run ->
                run.worked().size() == run.choice().duration()
                    || runs.stream()
                        .anyMatch(
                            it ->
                                share(problem, run, it)
                                    && it.choice().duration() == run.worked().size()));
  }

  /** Returns the changes of family on a machine that are still to come. */
  static Set<Changeovers.Change> changes(Machine machine, List<TickRun> runs) {
    Set<Changeovers.Change> changes = new HashSet<>();
    Optional<String> held = machine.setup().map(Setup::family);
    for (TickRun run : TickRules.byTime(runs)) {
      if (run.choice().machine() == machine.index()) {
        held.filter(any -> !run.operation().isRunning())
            .ifPresent(from -> changes.add(new Changeovers.Change(from, run.operation().family())));
        held = Optional.of(run.operation().family());
      }
    }
    return changes;
  }

  /** Tells whether all runs of a shop keep the rules that only the whole can be judged by. */
  static boolean allow(Problem problem, List<TickRun> runs) {
    return endInTime(problem, runs)
        && problem.machines().stream()
            .allMatch(
                it ->
                    it.changeovers().forbidden().isEmpty()
                        || Collections.disjoint(it.changeovers().forbidden(), changes(it, runs)));
  }
}
