package org.shopwright.language.translation;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.shopwright.engine.problem.Choice;
import org.shopwright.engine.problem.Problem;
import org.shopwright.language.model.LinkedShop;
import org.shopwright.language.model.StepRun;
import org.shopwright.language.shop.JobDeclaration;
import org.shopwright.language.shop.PlanLine;

/**
 * Who does a step that is under way: whom its line names, or else its pin, or else the baseline.
 */
final class RunPeople {
  private final LinkedShop shop;
  private final SourceMap map;
  private final Problem plant;
  private final Attendance attendance;
  private final Map<String, Integer> byName = new HashMap<>();
  private final Map<List<Object>, PlanLine> pinned = new HashMap<>();

  RunPeople(LinkedShop shop, SourceMap map, Problem plant) {
    this.shop = shop;
    this.map = map;
    this.plant = plant;
    attendance = new Attendance(plant);
    plant.resources().forEach(resource -> byName.put(resource.name(), byName.size()));
    for (PlanLine line : shop.declarations().all(PlanLine.class)) {
      if (!line.getParticipants().isEmpty()) {
        pinned.put(List.of(line.getJob(), shop.declarations().position(line)), line);
      }
    }
  }

  /**
   * Narrows the choices on a step's machine to its people. Each stays under its key. Empty if
   * nobody is known, or if they can never work there again.
   */
  <K> Map<K, Choice> narrow(StepRun run, Map<K, Choice> choices) {
    List<Integer> reported = map.units(run.line());
    List<Integer> units =
        reported.isEmpty() ? expected(run, choices.values().iterator().next().machine()) : reported;
    Map<K, Choice> narrowed = new LinkedHashMap<>();
    if (units.isEmpty()) {
      return narrowed;
    }
    Map<K, Staffing> all = new LinkedHashMap<>();
    choices.forEach((key, choice) -> all.put(key, new Staffing(choice, units)));
    all.values().retainAll(Staffing.best(List.copyOf(all.values())));
    all.forEach(
        (key, staffing) ->
            narrowed.put(
                key,
                reported.isEmpty()
                    ? staffing.fixed()
                    : staffing.asReported(it -> plant.resources().get(it).isTool())));
    narrowed.values().removeIf(choice -> !attendance.isPossible(choice));
    return narrowed;
  }

  private List<Integer> expected(StepRun run, int machine) {
    if (byName.isEmpty()) {
      return List.of();
    }
    JobDeclaration job = run.line().getJob();
    PlanLine pin = pinned.get(List.of(job, run.step()));
    if (pin != null) {
      return map.units(pin);
    }
    return shop.baseline().plannedStep(job, run.step()).stream()
        .filter(step -> step.machine().equals(plant.machines().get(machine).name()))
        .flatMap(step -> step.resources().stream())
        .filter(byName::containsKey)
        .map(byName::get)
        .toList();
  }
}
