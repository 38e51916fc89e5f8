package org.shopwright.language.validation;

import java.util.List;
import org.eclipse.xtext.validation.Check;
import org.shopwright.engine.problem.Capacity;
import org.shopwright.language.model.Declarations;
import org.shopwright.language.model.NumericValues;
import org.shopwright.language.model.Spans;
import org.shopwright.language.problems.Code;
import org.shopwright.language.shop.CrewShift;
import org.shopwright.language.shop.GroupDeclaration;
import org.shopwright.language.shop.MachineDeclaration;
import org.shopwright.language.shop.MachineList;
import org.shopwright.language.shop.OperatorDeclaration;
import org.shopwright.language.shop.Participant;
import org.shopwright.language.shop.ResourceDeclaration;
import org.shopwright.language.shop.ResourceList;
import org.shopwright.language.shop.ResourceMention;
import org.shopwright.language.shop.SetupLine;
import org.shopwright.language.shop.ShopPackage.Literals;
import org.shopwright.language.shop.Station;
import org.shopwright.language.shop.StepOption;
import org.shopwright.language.shop.ToolDeclaration;
import org.shopwright.language.shop.WithItem;
import org.shopwright.language.text.Names;
import org.shopwright.language.text.Span;

/** People and tools stand where they belong, in numbers that can be taken. */
final class ResourceValidator extends TopicValidator {
  @Check
  void checkGroupIsOfOneKind(GroupDeclaration group) {
    List<MachineDeclaration> machines = Declarations.machinesOf(group);
    List<ResourceDeclaration> resources = Declarations.resourcesOf(group);
    if (!machines.isEmpty() && !resources.isEmpty()) {
      error(
          Code.MIXED_GROUP,
          Spans.ofName(group),
          "Group %s mixes machine %s with %s %s. Make two groups: machines follow `on`, and people and tools follow `with`.",
          Names.shown(group.getName()),
          Names.shown(machines.get(0).getName()),
          noun(resources.get(0)),
          Names.shown(resources.get(0).getName()));
    }
  }

  @Check
  void checkStepIsOnMachine(StepOption option) {
    Station station = option.getStation();
    if (!run().isTooLarge()
        && !Declarations.resourcesOf(station).isEmpty()
        && Declarations.machinesOf(station).isEmpty()) {
      error(
          Code.NOT_A_MACHINE,
          Spans.of(option, Literals.STEP_OPTION__STATION),
          "%1$s is a %2$s, not a machine. Name the place after `on`, as in `on Bench with %1$s`; work that can be done anywhere goes on a machine with `capacity unlimited`.",
          Names.shown(station.getName()),
          station instanceof GroupDeclaration ? "group of people or tools" : noun(station));
    }
  }

  @Check
  void checkWithNamesResource(ResourceMention mention) {
    read(mention, Literals.RESOURCE_MENTION__COUNT, () -> NumericValues.count(mention));
    Station named = mention.getResource();
    Span span = Spans.of(mention, Literals.RESOURCE_MENTION__RESOURCE);
    if (!Declarations.machinesOf(named).isEmpty() && Declarations.resourcesOf(named).isEmpty()) {
      error(
          Code.NOT_A_RESOURCE,
          span,
          "%s is a %s, but `with` takes people and tools. A step runs on one machine, named after `on`; declare a second one that it occupies as a `tool`.",
          Names.shown(named.getName()),
          named instanceof GroupDeclaration ? "group of machines" : "machine");
    } else if (mention instanceof Participant && named instanceof GroupDeclaration) {
      error(
          Code.UNKNOWN_RESOURCE,
          span,
          "%s is a group, but this line says who does the step. Name one of its members.",
          Names.shown(named.getName()));
    }
  }

  @Check
  void checkFirstHasLength(WithItem item) {
    if (item.getFirst() != null
        && quietly(() -> shop().times().of(item, Literals.WITH_ITEM__FIRST) == 0).orElse(false)) {
      error(
          Code.INVALID_TIME,
          Spans.ofClause(item, Literals.WITH_ITEM__FIRST),
          "`first` needs a time longer than 0. What is not needed at all is left out of `with`.");
    }
  }

  /** Groups and crews are left to the engine, which knows their shifts. */
  @Check
  void checkNobodyIsNeededTwice(ResourceMention mention) {
    Station named = mention.getResource();
    if (named == null || !(named.eContainer() instanceof ResourceList list)) {
      return;
    }
    long needed = 0;
    for (Object other : (List<?>) mention.eContainer().eGet(mention.eContainingFeature())) {
      ResourceMention earlier = (ResourceMention) other;
      needed +=
          earlier.getResource() == named
              ? quietly(() -> NumericValues.count(earlier)).orElse(0)
              : 0;
      if (earlier == mention) {
        break;
      }
    }
    int units =
        quietly(() -> NumericValues.capacity(list.getCapacity())).orElse(Capacity.UNLIMITED);
    if (needed > units) {
      error(
          units == 1 ? Code.NEEDED_TWICE : Code.TOO_FEW_RESOURCES,
          Spans.of(mention),
          "%s is needed %s at once, but %s.",
          Names.shown(named.getName()),
          needed == 2 ? "twice" : needed + " times",
          named instanceof ToolDeclaration
              ? "its capacity is " + units
              : "a person does one thing at a time");
    }
  }

  @Check
  void checkCrewSize(CrewShift shift) {
    read(shift, Literals.CREW_SHIFT__SIZE, () -> NumericValues.size(shift));
  }

  @Check
  void checkOnlyToolsHaveCapacity(ResourceList list) {
    if (list.getCapacity() != null && list.getResources().get(0) instanceof OperatorDeclaration) {
      error(
          Code.INVALID_CAPACITY,
          Spans.ofClause(list, Literals.RESOURCE_LIST__CAPACITY),
          "A person does one thing at a time. For several people write a crew, as in `crew Hands { 4 }`; for one who tends several machines, `with Ann first 10min`.");
    } else {
      read(
          list, Literals.RESOURCE_LIST__CAPACITY, () -> NumericValues.capacity(list.getCapacity()));
    }
  }

  @Check
  void checkCapacityHasNoChangeovers(MachineList list) {
    if (read(
                list,
                Literals.MACHINE_LIST__CAPACITY,
                () -> NumericValues.capacity(list.getCapacity()))
            .orElse(1)
        > 1) {
      list.getChangeovers().forEach(changeover -> noSetup(Spans.of(changeover), list));
      if (list.getHolds() != null) {
        noSetup(Spans.ofClause(list, Literals.MACHINE_LIST__HOLDS), list);
      }
    }
  }

  @Check
  void checkCapacityHoldsNothing(SetupLine line) {
    if (line.getHolder() != null
        && line.getHolder().eContainer() instanceof MachineList list
        && quietly(() -> NumericValues.capacity(list.getCapacity())).orElse(1) > 1) {
      noSetup(Spans.of(line), list);
    }
  }

  private void noSetup(Span span, MachineList list) {
    error(
        Code.INVALID_CAPACITY,
        span,
        "A machine with capacity %s runs several steps at once, so it has no changeovers and is set up for no family. Leave this out, or declare single machines in a group.",
        list.getCapacity());
  }

  private static String noun(Station station) {
    return DeclarationKind.of(station.eClass()).noun();
  }
}
