package org.shopwright.report.gantt;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import org.shopwright.engine.problem.Job;
import org.shopwright.engine.problem.Machine;
import org.shopwright.engine.problem.Operation;
import org.shopwright.engine.problem.Problem;

/** Picks machines, jobs and steps whose names hold any of some words, in any case. */
final class NameFilter {
  private final List<String> words;
  private final BitSet machines;
  private final BitSet jobs;

  NameFilter(Problem problem, String filter) {
    words =
        Arrays.stream(filter.toLowerCase(Locale.ROOT).split(","))
            .map(String::strip)
            .filter(word -> !word.isEmpty())
            .toList();
    machines = matching(problem.machines(), Machine::name);
    jobs = matching(problem.jobs(), Job::name);
  }

  boolean picks(RowMode mode, int owner) {
    return (mode == RowMode.MACHINES ? machines : jobs).get(owner);
  }

  boolean picks(Operation operation, int machine) {
    return machines.get(machine)
        || jobs.get(operation.job())
        || operation.name().filter(this::matches).isPresent();
  }

  private <T> BitSet matching(List<T> named, Function<T, String> name) {
    BitSet matching = new BitSet();
    for (int i = 0; i < named.size(); i++) {
      matching.set(i, matches(name.apply(named.get(i))));
    }
    return matching;
  }

  private boolean matches(String name) {
    return words.isEmpty() || words.stream().anyMatch(name.toLowerCase(Locale.ROOT)::contains);
  }
}
