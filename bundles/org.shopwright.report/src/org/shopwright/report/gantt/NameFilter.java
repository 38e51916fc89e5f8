package org.shopwright.report.gantt;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.Stream;
import org.shopwright.engine.problem.Job;
import org.shopwright.engine.problem.Machine;
import org.shopwright.engine.problem.Operation;
import org.shopwright.engine.problem.Problem;
import org.shopwright.engine.problem.Resource;
import org.shopwright.report.StaffText;

/**
 * Picks machines, people, tools, groups, jobs and steps whose names hold any of some words, in any
 * case.
 */
public final class NameFilter {
  private final List<String> words;
  private final BitSet machines;
  private final BitSet jobs;
  private final BitSet resources;
  private final StaffText staff;

  NameFilter(Gantt gantt, String filter) {
    staff = gantt.text().staff();
    Problem problem = staff.schedule().problem();
    words = wordsOf(filter);
    machines = matching(problem.machines(), Machine::name);
    jobs = matching(problem.jobs(), Job::name);
    resources = matching(problem.resources(), Resource::name);
    staff.names().skills().entrySet().stream()
        .filter(skill -> matches(skill.getValue()))
        .forEach(skill -> skill.getKey().forEach(resources::set));
    gantt.report().context().groups().stream()
        .filter(group -> matches(group.name()))
        .forEach(
            group -> group.members().forEach((group.ofMachines() ? machines : resources)::set));
  }

  /** The parts between a filter's commas, in lower case. */
  public static List<String> wordsOf(String filter) {
    return Arrays.stream(filter.toLowerCase(Locale.ROOT).split(","))
        .map(String::strip)
        .filter(word -> !word.isEmpty())
        .toList();
  }

  boolean isBlank() {
    return words.isEmpty();
  }

  boolean picks(RowOwner owner) {
    return switch (owner.kind()) {
      case MACHINE -> machines.get(owner.index());
      case RESOURCE -> resources.get(owner.index());
      case JOB -> jobs.get(owner.index());
      case GROUP -> matches(owner.name());
    };
  }

  boolean picks(Operation operation) {
    int index = operation.index();
    return machines.get(staff.schedule().machine(index))
        || jobs.get(operation.job())
        || operation.name().filter(this::matches).isPresent()
        || !resources.isEmpty()
            && Stream.concat(
                    staff.schedule().resources(index).stream(),
                    staff.changeoverUnits(index).stream())
                .anyMatch(resources::get);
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
