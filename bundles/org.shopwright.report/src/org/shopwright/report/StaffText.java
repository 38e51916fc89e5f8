package org.shopwright.report;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.shopwright.engine.result.Baseline;
import org.shopwright.engine.result.Baseline.PlannedStep;
import org.shopwright.engine.result.Schedule;
import org.shopwright.engine.result.StaffedChangeover;

/** Says with whom and with what the steps and changeovers of a schedule are done. */
public record StaffText(Schedule schedule, TimeFormat time, StaffNames names) {
  /** "Ann, 2 of Fitters, Sam (first 20min)"; empty for a step that needs only its machine. */
  public String with(int operation) {
    return with(operation, it -> true);
  }

  /** The same without one resource, for that one's own work list. */
  public String besides(int operation, int resource) {
    return with(operation, it -> it.resource() != resource);
  }

  /** Who does the changeover before an operation; empty if it needs nobody. */
  public String changeoverBy(int operation) {
    return String.join(", ", names.units(changeoverUnits(operation)));
  }

  /** "first 20min only" where a step needs a resource for no more than that; otherwise empty. */
  public String part(int operation, int resource) {
    long longest =
        Involvement.of(schedule, operation).stream()
            .filter(it -> it.resource() == resource)
            .mapToLong(it -> it.first().orElse(Long.MAX_VALUE))
            .max()
            .orElse(Long.MAX_VALUE);
    return longest == Long.MAX_VALUE ? "" : "first " + time.duration(longest) + " only";
  }

  /** The resource of each unit that the changeover before an operation has. */
  public List<Integer> changeoverUnits(int operation) {
    return schedule
        .staffedChangeover(operation)
        .map(StaffedChangeover::resources)
        .orElse(List.of());
  }

  /**
   * Whether a step or its changeover has someone whom the baseline did not give it. A baseline that
   * names nobody says nothing, and a step under way may no longer need all that it did.
   */
  boolean differs(int operation, PlannedStep planned) {
    return hasOthers(schedule.resources(operation), planned.resources())
        || hasOthers(changeoverUnits(operation), changeoverNames(planned));
  }

  /** "Ann, Die, changeover by Sam", for a step of the baseline. */
  static String all(PlannedStep planned) {
    return all(
        StaffNames.counted(planned.resources()), StaffNames.counted(changeoverNames(planned)));
  }

  /** The same for an operation. */
  String all(int operation) {
    return all(names.units(schedule.resources(operation)), names.units(changeoverUnits(operation)));
  }

  private static String all(List<String> step, List<String> changeover) {
    List<String> all = new ArrayList<>(step);
    if (!changeover.isEmpty()) {
      all.add("changeover by " + String.join(", ", changeover));
    }
    return String.join(", ", all);
  }

  private static List<String> changeoverNames(PlannedStep planned) {
    return planned.changeover().map(Baseline.PlannedChangeover::resources).orElse(List.of());
  }

  private boolean hasOthers(List<Integer> units, List<String> planned) {
    return !planned.isEmpty()
        && units.stream().map(names::name).anyMatch(it -> !planned.contains(it));
  }

  private String with(int operation, Predicate<Involvement> wanted) {
    return Involvement.of(schedule, operation).stream()
        .filter(wanted)
        .map(this::describe)
        .collect(Collectors.joining(", "));
  }

  private String describe(Involvement it) {
    String who = StaffNames.times(it.units(), names.name(it.resource()));
    return it.first().isEmpty()
        ? who
        : who + " (first " + time.duration(it.first().getAsLong()) + ")";
  }
}
