package org.shopwright.language.scenarios;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.xtext.EcoreUtil2;
import org.jspecify.annotations.Nullable;
import org.shopwright.language.model.Declarations;
import org.shopwright.language.model.JobProgress;
import org.shopwright.language.model.LinkedShop;
import org.shopwright.language.model.Spans;
import org.shopwright.language.shop.AvailabilitySubject;
import org.shopwright.language.shop.FactLine;
import org.shopwright.language.shop.GroupMember;
import org.shopwright.language.shop.JobDeclaration;
import org.shopwright.language.shop.MachineDeclaration;
import org.shopwright.language.shop.MachineList;
import org.shopwright.language.shop.PlanLine;
import org.shopwright.language.shop.Predecessor;
import org.shopwright.language.shop.SetupLine;
import org.shopwright.language.shop.Station;
import org.shopwright.language.shop.Step;
import org.shopwright.language.shop.StepLine;
import org.shopwright.language.shop.StepOption;
import org.shopwright.language.shop.WithItem;
import org.shopwright.language.syntax.Original;
import org.shopwright.language.text.Names;

/**
 * Takes what {@code without} names out of a linked copy, with all that only makes sense with it.
 * The past cannot change, so a machine, person or tool that it names stays declared, and gets no
 * new work.
 */
final class Remover {
  private final LinkedShop folded;
  private final Declarations all;
  private final ShopCopy copy;
  private final RemovedNames removed;
  private final Set<Station> kept = new HashSet<>();
  private final Set<Station> reported = new HashSet<>();

  Remover(LinkedShop folded, ShopCopy copy, RemovedNames removed) {
    this.folded = folded;
    this.copy = copy;
    this.removed = removed;
    all = folded.declarations();
  }

  /** Takes the machine on which the shop has each step that is under way, by its line. */
  void remove(Map<EObject, String> underWay) {
    dropIf(JobDeclaration.class, removed::has);
    dropIf(Predecessor.class, other -> removed.has(other.getJob()));
    dropIf(StepLine.class, line -> removed.has(line.getJob()));
    dropIf(
        PlanLine.class,
        line ->
            removed.has(line.getMachine())
                || line.getParticipants().stream().anyMatch(it -> removed.has(it.getResource())));
    Map<Step, JobDeclaration> ahead = stepsAhead();
    left(Step.class).forEach(step -> narrow(step, ahead.get(step)));
    left(FactLine.class).forEach(line -> keepPast(line, underWay.get(Original.of(line))));
    left(MachineList.class).forEach(this::checkNeeds);
    dropIf(
        GroupMember.class,
        it -> removed.has(it.getMember()) && !removed.hasAllOf((Station) it.eContainer()));
    dropIf(AvailabilitySubject.class, subject -> goes(subject.getStation()));
    dropIf(SetupLine.class, line -> goes(line.getHolder()));
    dropIf(Station.class, this::goes);
  }

  /** The steps that have yet to get a machine, each with the first job that waits for it. */
  private Map<Step, JobDeclaration> stepsAhead() {
    Map<Step, JobDeclaration> ahead = new HashMap<>();
    for (JobDeclaration job : left(JobDeclaration.class)) {
      JobProgress progress = folded.progress().of(job);
      List<Step> steps = Declarations.stepsOf(job);
      for (int step = 1; step <= steps.size(); step++) {
        if (step > progress.stepsBegun() || progress.stop(step).isPresent()) {
          ahead.putIfAbsent(steps.get(step - 1), job);
        }
      }
    }
    return ahead;
  }

  private void narrow(Step step, @Nullable JobDeclaration waiting) {
    List<StepOption> lost =
        step.getOptions().stream().filter(it -> lack(step, it).isPresent()).toList();
    if (lost.size() < step.getOptions().size()) {
      lost.forEach(copy::drop);
      return;
    }
    for (StepOption option : lost) {
      namedBy(step, option).forEach(this::keep);
    }
    if (waiting != null) {
      String name =
          step.getName() == null ? String.valueOf(all.position(step)) : Names.shown(step.getName());
      refuse(
          lack(step, lost.get(0)).orElseThrow(),
          step,
          "step " + name + " of " + Names.shown(waiting.getName()),
          "Remove the job too, or replace its steps.");
    }
  }

  private Optional<Station> lack(Step step, StepOption option) {
    return namedBy(step, option).filter(removed::hasAllOf).findFirst();
  }

  private static Stream<Station> namedBy(Step step, StepOption option) {
    return Stream.concat(
        Stream.ofNullable(option.getStation()),
        Stream.concat(option.getNeeds().stream(), step.getNeeds().stream())
            .map(WithItem::getResource));
  }

  private void keepPast(FactLine line, @Nullable String runsOn) {
    if (line.getMachine() == null && runsOn != null) {
      all.all(MachineDeclaration.class).stream()
          .filter(machine -> runsOn.equals(machine.getName()) && removed.has(machine))
          .forEach(machine -> copy.nameMachine(line, machine));
    }
    keep(line.getMachine());
    line.getParticipants().forEach(named -> keep(named.getResource()));
  }

  private void checkNeeds(MachineList list) {
    Optional<MachineDeclaration> working =
        list.getMachines().stream().filter(it -> !removed.has(it)).findFirst();
    for (WithItem item : EcoreUtil2.getAllContentsOfType(list, WithItem.class)) {
      if (removed.hasAllOf(item.getResource())
          && !list.getMachines().stream().allMatch(this::goes)) {
        keep(item.getResource());
        working.ifPresent(
            machine ->
                refuse(
                    item.getResource(),
                    item,
                    "machine " + Names.shown(machine.getName()),
                    "Remove that machine too, or replace it."));
      }
    }
  }

  /** One error for each name is enough. */
  private void refuse(Station station, EObject user, String what, String advice) {
    if (reported.add(station)) {
      String place = folded.lineOf(Spans.of(user), Spans.of(folded.scenario().orElseThrow()));
      removed.stillNeeded(
          station,
          "%s is still needed: %s cannot do without, on %s. %s"
              .formatted(Names.shown(station.getName()), what, place, advice));
    }
  }

  private void keep(@Nullable Station station) {
    if (removed.hasAllOf(station)) {
      kept.add(station);
      kept.addAll(Declarations.machinesOf(station));
      kept.addAll(Declarations.resourcesOf(station));
    }
  }

  private boolean goes(@Nullable Station station) {
    return removed.hasAllOf(station) && !kept.contains(station);
  }

  private <T extends EObject> void dropIf(Class<T> type, Predicate<T> unwanted) {
    left(type).stream().filter(unwanted).toList().forEach(copy::drop);
  }

  private <T extends EObject> List<T> left(Class<T> type) {
    return all.all(type).stream()
        .filter(it -> EcoreUtil.getRootContainer(it) == copy.file())
        .toList();
  }
}
