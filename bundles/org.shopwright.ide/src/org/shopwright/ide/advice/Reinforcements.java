package org.shopwright.ide.advice;

import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.shopwright.language.Analysis;
import org.shopwright.language.model.Declarations;
import org.shopwright.language.model.NumericValues;
import org.shopwright.language.model.Spans;
import org.shopwright.language.shop.CalendarDeclaration;
import org.shopwright.language.shop.CrewDeclaration;
import org.shopwright.language.shop.CrewShift;
import org.shopwright.language.shop.GroupDeclaration;
import org.shopwright.language.shop.MachineDeclaration;
import org.shopwright.language.shop.MachineList;
import org.shopwright.language.shop.Named;
import org.shopwright.language.shop.ResourceDeclaration;
import org.shopwright.language.shop.ResourceList;
import org.shopwright.language.shop.ShopPackage.Literals;
import org.shopwright.language.shop.Station;
import org.shopwright.language.shop.Step;
import org.shopwright.language.shop.StepOption;
import org.shopwright.language.shop.ToolDeclaration;
import org.shopwright.language.shop.WithItem;
import org.shopwright.language.text.Names;

/** Declares one more machine, person or tool like one that the shop has. */
final class Reinforcements {
  private final Analysis shop;
  private final ScenarioText text;

  Reinforcements(Analysis shop, ScenarioText text) {
    this.shop = shop;
    this.text = text;
  }

  /** Adds a machine like a member of a group, or like a machine, wherever that name stands. */
  void machine(Station station, MachineDeclaration like) {
    MachineList list = (MachineList) like.eContainer();
    String name = Names.quote(text.nameLike(like.getName()));
    text.add(declaration(list, name));
    if (station instanceof GroupDeclaration group) {
      join(group, name);
      return;
    }
    shop.declarations().all(GroupDeclaration.class).stream()
        .filter(it -> Declarations.machinesOf(it).contains(like))
        .forEach(it -> join(it, name));
    for (StepOption option : shop.declarations().all(StepOption.class)) {
      if (option.getStation() == like && isNeeded((Step) option.eContainer())) {
        int named = Spans.of(option, Literals.STEP_OPTION__STATION).length();
        text.append(option, " or " + name + text.written(option).substring(named));
      }
    }
  }

  /**
   * Adds people or tools to a skill.
   *
   * @param like the one whose kind the new ones have
   * @param calendar when they work; empty for the times of that one
   */
  void resources(Station skill, ResourceDeclaration like, int count, Optional<String> calendar) {
    if (like instanceof CrewDeclaration crew) {
      CrewShift first = crew.getShifts().get(0);
      if (calendar.isPresent()) {
        text.append(first, ", " + count + " calendar " + Names.quote(calendar.get()));
      } else {
        crew.getShifts()
            .forEach(
                shift ->
                    text.replace(
                        shift,
                        Spans.of(shift, Literals.CREW_SHIFT__SIZE),
                        Integer.toString(NumericValues.size(shift) + count)));
      }
      return;
    }
    boolean tool = like instanceof ToolDeclaration;
    CalendarDeclaration own = ((ResourceList) like.eContainer()).getCalendar();
    String hours =
        calendar
            .or(() -> Optional.ofNullable(own).map(Named::getName))
            .map(it -> " calendar " + Names.quote(it))
            .orElse("");
    String names =
        IntStream.range(0, count)
            .mapToObj(any -> tool ? text.nameLike(like.getName()) : text.freeName("New hand"))
            .map(Names::quote)
            .collect(Collectors.joining(", "));
    text.add((tool ? "tool" : "operator") + (count == 1 ? " " : "s ") + names + hours);
    if (skill instanceof GroupDeclaration group) {
      join(group, names);
      return;
    }
    String either = Names.quote(text.freeName("Like " + like.getName()));
    text.add("group " + either + " { " + Names.quote(like.getName()) + ", " + names + " }");
    for (WithItem item : shop.declarations().all(WithItem.class)) {
      if (item.getResource() == like) {
        text.replace(item, Spans.of(item, Literals.RESOURCE_MENTION__RESOURCE), either);
      }
    }
  }

  /** The stops and the present family of the machine that it is like are not its own. */
  private String declaration(MachineList list, String name) {
    StringBuilder line = new StringBuilder("machine ").append(name);
    if (list.getCapacity() != null) {
      line.append(" capacity ").append(list.getCapacity());
    }
    if (list.getBatch() != null) {
      line.append(" batch ").append(list.getBatch());
    }
    if (!list.getNeeds().isEmpty()) {
      line.append(
          list.getNeeds().stream()
              .map(text::written)
              .collect(Collectors.joining(", ", " with ", "")));
    }
    if (list.getCalendar() != null) {
      line.append(" calendar ").append(Names.quote(list.getCalendar().getName()));
    }
    if (!list.getChangeovers().isEmpty()) {
      line.append(
          list.getChangeovers().stream()
              .map(text::written)
              .collect(Collectors.joining("\n", " {\n", "\n}")));
    }
    return line.toString();
  }

  private void join(GroupDeclaration group, String names) {
    text.append(group.getMembers().get(group.getMembers().size() - 1), ", " + names);
  }

  /** The steps of finished jobs stay as they are written. */
  private boolean isNeeded(Step step) {
    return !shop.sourceMap().orElseThrow().operations(step).isEmpty();
  }
}
