package org.shopwright.language.translation;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.shopwright.engine.problem.Capacity;
import org.shopwright.engine.problem.Changeovers;
import org.shopwright.engine.problem.Demand;
import org.shopwright.engine.problem.ProblemBuilder;
import org.shopwright.engine.problem.WorkingTime;
import org.shopwright.language.model.Declarations;
import org.shopwright.language.model.NumericValues;
import org.shopwright.language.model.Times;
import org.shopwright.language.shop.Changeover;
import org.shopwright.language.shop.CrewDeclaration;
import org.shopwright.language.shop.CrewShift;
import org.shopwright.language.shop.MachineDeclaration;
import org.shopwright.language.shop.MachineList;
import org.shopwright.language.shop.ResourceDeclaration;
import org.shopwright.language.shop.ResourceList;
import org.shopwright.language.shop.ShopPackage.Literals;
import org.shopwright.language.shop.ToolDeclaration;

/** Adds machines, people and tools with their working time, capacity and changeovers. */
record PlantTranslator(
    Times times, WorkingTimes working, DemandTranslator demands, ProblemBuilder builder) {
  void add(Declarations shop) {
    shop.all(MachineList.class).forEach(this::addMachines);
    shop.all(ResourceDeclaration.class).forEach(this::addResource);
  }

  private void addMachines(MachineList list) {
    WorkingTime shared = working.shared(list.getCalendar(), list.getDowntimes());
    Changeovers changeovers = changeovers(list.getChangeovers());
    int capacity = NumericValues.capacity(list.getCapacity());
    for (MachineDeclaration machine : list.getMachines()) {
      WorkingTime own = working.of(machine, shared);
      if (capacity == 1) {
        int index = builder.machine(machine.getName(), own, changeovers);
        if (list.getBatch() != null) {
          builder.batch(index, NumericValues.batch(list));
        }
      } else {
        builder.machine(machine.getName(), new Capacity(capacity, own));
      }
    }
  }

  private void addResource(ResourceDeclaration resource) {
    if (resource instanceof CrewDeclaration crew) {
      builder.people(
          crew.getName(), crew.getShifts().stream().map(shift -> shift(crew, shift)).toList());
      return;
    }
    ResourceList list = (ResourceList) resource.eContainer();
    Capacity capacity =
        new Capacity(
            NumericValues.capacity(list.getCapacity()),
            working.of(resource, working.shared(list.getCalendar(), list.getDowntimes())));
    if (resource instanceof ToolDeclaration) {
      builder.tool(resource.getName(), capacity);
    } else {
      builder.people(resource.getName(), List.of(capacity));
    }
  }

  private Capacity shift(CrewDeclaration crew, CrewShift shift) {
    return new Capacity(
        NumericValues.size(shift),
        working.of(crew, working.shared(shift.getCalendar(), List.of())));
  }

  private Changeovers changeovers(List<Changeover> written) {
    long standard = 0;
    List<Demand> standardNeeds = List.of();
    Map<Changeovers.Change, Long> overrides = new HashMap<>();
    Map<Changeovers.Change, List<Demand>> ownNeeds = new HashMap<>();
    Set<Changeovers.Change> forbidden = new HashSet<>();
    for (Changeover changeover : written) {
      long time = times.of(changeover, Literals.CHANGEOVER__TIME);
      List<Demand> needs = demands.of(changeover.getNeeds());
      if (changeover.getFrom() == null) {
        standard = time;
        standardNeeds = needs;
      } else if (changeover.isNever()) {
        forbidden.add(new Changeovers.Change(changeover.getFrom(), changeover.getTo()));
      } else {
        Changeovers.Change change =
            new Changeovers.Change(changeover.getFrom(), changeover.getTo());
        overrides.put(change, time);
        if (!needs.isEmpty()) {
          ownNeeds.put(change, needs);
        }
      }
    }
    return written.isEmpty()
        ? Changeovers.NONE
        : Changeovers.of(standard, overrides)
            .needing(standardNeeds, ownNeeds)
            .forbidding(forbidden);
  }
}
