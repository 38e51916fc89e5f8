package org.shopwright.language.validation;

import java.util.List;
import org.eclipse.xtext.validation.Check;
import org.eclipse.xtext.validation.CheckType;
import org.shopwright.engine.result.Violation;
import org.shopwright.engine.result.Violation.MachineOverCapacity;
import org.shopwright.engine.result.Violation.ResourceOffShift;
import org.shopwright.engine.result.Violation.ResourceOverCapacity;
import org.shopwright.engine.result.Violation.TooFewForPins;
import org.shopwright.engine.result.Violation.WrongChangeover;
import org.shopwright.engine.result.Violation.WrongResources;
import org.shopwright.language.model.Spans;
import org.shopwright.language.problems.Code;
import org.shopwright.language.shop.PlanLine;
import org.shopwright.language.shop.ShopFile;
import org.shopwright.language.translation.Attendance;

/** What a {@code plan} can break in a shop with people, tools or capacities. */
final class StaffedPlanValidator extends ViolationValidator {
  @Check(CheckType.NORMAL)
  void checkPinNamesWhomItsStepLists(ShopFile file) {
    for (PlanLine line : run().verdict().translation().unfitPins()) {
      int operation = map().operation(line);
      List<String> ways =
          terms().problem().operations().get(operation).choices().stream()
              .filter(
                  choice ->
                      line.getMachine() == null
                          || choice.machine() == map().index(line.getMachine()))
              .map(
                  choice ->
                      choice.demands().isEmpty()
                          ? "no people or tools"
                          : terms().demands(choice.demands()))
              .distinct()
              .toList();
      error(
          Code.WRONG_RESOURCES,
          Spans.ofWith(line),
          "%s has no place for %s: it needs %s%s.",
          terms().step(operation),
          (map().units(line).size() > 1 ? "all of " : "")
              + terms()
                  .list(map().units(line).stream().distinct().map(terms()::resource).toList(), 5),
          String.join(", or ", ways.subList(0, Math.min(3, ways.size()))),
          ways.size() > 3 ? ", or one of its other choices" : "");
    }
    for (WrongResources wrong : violations(WrongResources.class)) {
      atStarts(
          Code.WRONG_RESOURCES,
          wrong,
          "%s does not have the people and tools that it needs.",
          terms().step(wrong.operation()));
    }
  }

  @Check(CheckType.NORMAL)
  void checkChangeoverHasItsPeople(ShopFile file) {
    for (WrongChangeover wrong : violations(WrongChangeover.class)) {
      atStarts(
          Code.CHANGEOVER_NOT_STAFFED,
          wrong,
          "The changeover before %s does not have its people and tools for all the time that it takes.",
          terms().step(wrong.operation()));
    }
  }

  @Check(CheckType.NORMAL)
  void checkPeopleAreOnShift(ShopFile file) {
    for (ResourceOffShift off : violations(ResourceOffShift.class)) {
      long there = new Attendance(terms().problem()).onShift(List.of(off.resource()), off.at());
      atStarts(
          Code.RESOURCE_OFF_SHIFT,
          off,
          "%s needs %s at %s, but %s then.",
          terms().step(off.operation()),
          terms().resource(off.resource()),
          terms().time().momentWithDay(off.at()),
          there == 0
              ? terms().resource(off.resource()) + " does not work"
              : "only " + there + " of them can work");
    }
  }

  @Check(CheckType.NORMAL)
  void checkNobodyIsInTwoPlaces(ShopFile file) {
    for (ResourceOverCapacity over : violations(ResourceOverCapacity.class)) {
      crowded(over, List.of(over.resource()), over.at(), over.needed(), over.available());
    }
    for (TooFewForPins few : violations(TooFewForPins.class)) {
      crowded(few, few.resources(), few.at(), few.needed(), few.available());
    }
  }

  @Check(CheckType.NORMAL)
  void checkMachineKeepsItsCapacity(ShopFile file) {
    for (MachineOverCapacity over : violations(MachineOverCapacity.class)) {
      atStarts(
          Code.MACHINE_OVER_CAPACITY,
          over,
          "%s are all on %s at %s: that is %s steps, but its capacity is %s.",
          terms().steps(over.operations()),
          terms().machine(over.machine()),
          terms().moment(over.at()),
          over.operations().size(),
          terms().problem().machines().get(over.machine()).capacity());
    }
  }

  private void crowded(
      Violation violation, List<Integer> resources, long at, long needed, long available) {
    String steps = terms().steps(violation.operations());
    String names = terms().resources(resources);
    if (new Attendance(terms().problem()).units(resources) == 1 && available == 1) {
      atStarts(
          Code.RESOURCE_OVERLAP,
          violation,
          "%s is needed in %s places at %s: for %s.",
          names,
          needed,
          terms().moment(at),
          steps);
    } else {
      atStarts(
          Code.RESOURCE_OVERLAP,
          violation,
          "At %s, %s of %s are needed for %s, but only %s can be there.",
          terms().moment(at),
          needed,
          names,
          steps,
          available);
    }
  }
}
