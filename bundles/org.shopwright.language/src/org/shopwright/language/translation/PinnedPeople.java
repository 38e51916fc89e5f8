package org.shopwright.language.translation;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.shopwright.engine.problem.Choice;
import org.shopwright.engine.problem.Operation;
import org.shopwright.language.shop.PlanLine;

/** Narrows the choices of pinned steps to the people and tools that their plan lines name. */
final class PinnedPeople {
  private final SourceMap map;
  private final Map<Integer, List<Choice>> listed = new HashMap<>();
  private final List<PlanLine> unfit = new ArrayList<>();

  PinnedPeople(SourceMap map) {
    this.map = map;
  }

  /** Where the line names a machine, the choices on others stay, so that the pin can be moved. */
  List<Choice> narrow(int operation, List<Choice> choices) {
    List<PlanLine> lines = map.planLinesOf(operation);
    if (lines.isEmpty() || lines.get(0).getParticipants().isEmpty()) {
      return choices;
    }
    PlanLine line = lines.get(0);
    listed.put(operation, choices);
    List<Integer> units = map.units(line);
    Map<Integer, List<Staffing>> fitting = new LinkedHashMap<>();
    List<Choice> elsewhere = new ArrayList<>();
    for (Choice choice : choices) {
      Staffing staffing = new Staffing(choice, units);
      if (line.getMachine() != null && map.index(line.getMachine()) != choice.machine()) {
        elsewhere.add(choice);
      } else if (staffing.fits()) {
        fitting.computeIfAbsent(choice.machine(), unused -> new ArrayList<>()).add(staffing);
      }
    }
    if (fitting.isEmpty()) {
      // The engine reports a machine that cannot do the step.
      if (elsewhere.size() < choices.size()) {
        unfit.add(line);
      }
      return choices;
    }
    Stream<Choice> fixed =
        fitting.values().stream().flatMap(it -> Staffing.best(it).stream()).map(Staffing::fixed);
    return RemainingWork.quickest(Stream.concat(fixed, elsewhere.stream()).toList());
  }

  /** An operation's choices as its step lists them. */
  List<Choice> listed(Operation operation) {
    return listed.getOrDefault(operation.index(), operation.choices());
  }

  /** The lines that name someone for whom their step has no place. */
  List<PlanLine> unfit() {
    return unfit;
  }
}
