package org.shopwright.language.validation;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.OptionalLong;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.validation.Check;
import org.eclipse.xtext.validation.CheckType;
import org.shopwright.engine.problem.Choice;
import org.shopwright.engine.problem.Demand;
import org.shopwright.engine.problem.Operation;
import org.shopwright.engine.result.Violation.ChangeoverNeverStaffed;
import org.shopwright.engine.result.Violation.ResourcesNeverTogether;
import org.shopwright.engine.result.Violation.TooFewResources;
import org.shopwright.language.model.Declarations;
import org.shopwright.language.model.Spans;
import org.shopwright.language.problems.Code;
import org.shopwright.language.shop.Changeover;
import org.shopwright.language.shop.MachineDeclaration;
import org.shopwright.language.shop.MachineList;
import org.shopwright.language.shop.PlanLine;
import org.shopwright.language.shop.ShopFile;
import org.shopwright.language.shop.Step;
import org.shopwright.language.shop.StepOption;
import org.shopwright.language.shop.WithItem;
import org.shopwright.language.text.Names;
import org.shopwright.language.text.Span;
import org.shopwright.language.translation.Attendance;

/** Steps and changeovers that can never have their people and tools, and members of no use. */
final class StaffingValidator extends ViolationValidator {
  @Check(CheckType.NORMAL)
  void checkWorkCanBeStaffed(ShopFile file) {
    // All jobs of a routing would put the same error on its step, so only the first does.
    Set<Span> reported = new HashSet<>();
    Set<EObject> impossible = new HashSet<>();
    for (TooFewResources few : violations(TooFewResources.class)) {
      impossible.addAll(owners(few.operation(), few.machine()));
      Span span = place(few.operation(), few.machine(), few.demand().candidates());
      if (reported.add(span)) {
        tooFew(few, span);
      }
    }
    for (ResourcesNeverTogether never : violations(ResourcesNeverTogether.class)) {
      impossible.addAll(owners(never.operation(), never.machine()));
      Span span = place(never.operation(), never.machine(), List.of());
      if (reported.add(span)) {
        neverTogether(never, span);
      }
    }
    for (ChangeoverNeverStaffed never : violations(ChangeoverNeverStaffed.class)) {
      impossible.addAll(unstaffed(never));
    }
    idleMembers(impossible);
  }

  private void tooFew(TooFewResources few, Span span) {
    String machine = terms().machine(few.machine());
    String needs =
        "%s needs %s".formatted(terms().step(few.operation()), terms().demand(few.demand()));
    if (few.available() == 0) {
      error(
          Code.NEVER_ON_SHIFT,
          span,
          "%s, whose working time never meets that of %s. This is proved impossible: change a calendar, or add overtime with `open`.",
          needs,
          machine);
    } else {
      error(
          Code.TOO_FEW_RESOURCES,
          span,
          "%s, but at most %s can be there while %s works. This is proved impossible.",
          needs,
          few.available(),
          machine);
    }
  }

  private void neverTogether(ResourcesNeverTogether never, Span span) {
    Operation operation = terms().problem().operations().get(never.operation());
    Choice choice =
        operation.choices().stream()
            .filter(it -> it.machine() == never.machine())
            .findFirst()
            .orElseThrow();
    String needs =
        "%s needs %s".formatted(terms().step(never.operation()), terms().demands(choice.demands()));
    for (Demand demand : choice.demands()) {
      long needed =
          choice.demands().stream()
              .filter(it -> demand.candidates().containsAll(it.candidates()))
              .mapToLong(Demand::count)
              .sum();
      long units = attendance().units(demand.candidates());
      if (needed > units) {
        error(
            units == 1 ? Code.NEEDED_TWICE : Code.TOO_FEW_RESOURCES,
            span,
            "%s, which takes %s of %s at once, but there %s only %s. This is proved impossible.",
            needs,
            needed,
            terms().resources(demand.candidates()),
            units == 1 ? "is" : "are",
            units);
        return;
      }
    }
    String together =
        operation.nonstop()
            ? " for the %s that it may not pause".formatted(terms().duration(choice.duration()))
            : " at one time";
    error(
        Code.NEVER_TOGETHER,
        span,
        "%s on %s, but they never all work%s. This is proved impossible: change a calendar, or add overtime with `open`.",
        needs,
        terms().machine(never.machine()),
        together);
  }

  /** Returns the lines that it is reported on. */
  private List<Changeover> unstaffed(ChangeoverNeverStaffed never) {
    List<List<Integer>> wanted = never.demands().stream().map(Demand::candidates).toList();
    List<Changeover> lines =
        listOf(never.machine()).getChangeovers().stream()
            .filter(
                line ->
                    line.getNeeds().stream()
                        .map(item -> map().resources(item.getResource()))
                        .toList()
                        .equals(wanted))
            .toList();
    error(
        Code.CHANGEOVER_NOT_STAFFED,
        lines.isEmpty() ? map().machineSpan(never.machine()) : Spans.of(lines.get(0)),
        "This changeover needs %s, but they are never all there while %s works. This is proved impossible: change a calendar, or add overtime with `open`.",
        terms().demands(never.demands()),
        terms().machine(never.machine()));
    return lines;
  }

  /** Warns once of each person or tool that is listed for machines which it never meets. */
  private void idleMembers(Set<EObject> impossible) {
    Set<List<Object>> seen = new HashSet<>();
    for (WithItem item : shop().declarations().all(WithItem.class)) {
      List<MachineDeclaration> machines = machinesOf(item.eContainer());
      for (int member :
          impossible.contains(item.eContainer())
              ? List.<Integer>of()
              : map().resources(item.getResource())) {
        if (seen.add(List.of(member, machines))
            && machines.stream().noneMatch(machine -> meets(member, machine))) {
          warning(
              Code.NEVER_ON_SHIFT,
              Spans.of(item),
              "%s is never used here: their working time never meets that of %s.",
              terms().resource(member),
              terms()
                  .list(
                      machines.stream().map(machine -> Names.shown(machine.getName())).toList(),
                      3));
        }
      }
    }
  }

  private boolean meets(int resource, MachineDeclaration machine) {
    return attendance()
        .isPossible(
            new Choice(
                map().index(machine),
                1,
                List.of(new Demand(List.of(resource), 1, OptionalLong.empty()))));
  }

  private static List<MachineDeclaration> machinesOf(EObject owner) {
    if (owner instanceof StepOption option) {
      return Declarations.machinesOf(option.getStation());
    }
    if (owner instanceof Step step) {
      return Declarations.machinesOf(step);
    }
    return List.copyOf(
        ((MachineList) (owner instanceof Changeover ? owner.eContainer() : owner)).getMachines());
  }

  /** The plan line's {@code with}, or else the item with these candidates, or else the step. */
  private Span place(int operation, int machine, List<Integer> candidates) {
    for (PlanLine line : map().planLinesOf(operation)) {
      if (!line.getParticipants().isEmpty()) {
        return Spans.ofWith(line);
      }
    }
    return owners(operation, machine).stream()
        .flatMap(owner -> owner.eContents().stream())
        .filter(
            part ->
                part instanceof WithItem item
                    && map().resources(item.getResource()).equals(candidates))
        .findFirst()
        .map(Spans::of)
        .orElseGet(() -> map().operationSpan(operation));
  }

  /** All that can have a {@code with} for an operation on a machine. */
  private List<EObject> owners(int operation, int machine) {
    Step step = map().step(operation);
    List<EObject> owners = new ArrayList<>();
    step.getOptions().stream()
        .filter(option -> machinesOf(option).contains(map().machine(machine)))
        .forEach(owners::add);
    owners.addAll(List.of(step, listOf(machine)));
    return owners;
  }

  private MachineList listOf(int machine) {
    return (MachineList) map().machine(machine).eContainer();
  }

  private Attendance attendance() {
    return new Attendance(terms().problem());
  }
}
