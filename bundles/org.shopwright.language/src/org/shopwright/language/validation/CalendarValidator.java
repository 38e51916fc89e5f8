package org.shopwright.language.validation;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.validation.Check;
import org.shopwright.language.model.Declarations;
import org.shopwright.language.model.Shifts;
import org.shopwright.language.model.Spans;
import org.shopwright.language.model.Times;
import org.shopwright.language.model.ValueParser;
import org.shopwright.language.problems.Code;
import org.shopwright.language.shop.Availability;
import org.shopwright.language.shop.AvailabilitySubject;
import org.shopwright.language.shop.CalendarDeclaration;
import org.shopwright.language.shop.Closure;
import org.shopwright.language.shop.CrewDeclaration;
import org.shopwright.language.shop.Downtime;
import org.shopwright.language.shop.Hours;
import org.shopwright.language.shop.MachineDeclaration;
import org.shopwright.language.shop.Opening;
import org.shopwright.language.shop.ShopPackage.Literals;
import org.shopwright.language.shop.Station;
import org.shopwright.language.text.Names;

/** Calendars have working time, and closures and stops run forwards. */
final class CalendarValidator extends TopicValidator {
  @Check
  void checkShopHasStart(CalendarDeclaration calendar) {
    if (!shop().times().format().isDated()) {
      error(
          Code.NEEDS_START,
          Spans.ofName(calendar),
          "Calendar %s needs the shop's start to know the days of the week. Add one, as in"
              + " `shop { start 2027-03-15 06:00 }`.",
          Names.shown(calendar.getName()));
    }
  }

  @Check
  void checkCalendarHasShift(CalendarDeclaration calendar) {
    if (calendar.getShifts().isEmpty()
        && calendar.getOpenings().isEmpty()
        && calendar.getClosures().get(0).getFrom() != null) {
      error(
          Code.NO_WORKING_TIME,
          Spans.ofName(calendar),
          "Calendar %s has no working time. Add a shift, such as `mon-fri 06:00-14:00`.",
          Names.shown(calendar.getName()));
    }
  }

  @Check
  void checkHoursHaveLength(Hours hours) {
    Optional<Long> from =
        read(hours, Literals.HOURS__FROM, () -> ValueParser.clock(hours.getFrom()));
    Optional<Long> to = read(hours, Literals.HOURS__TO, () -> ValueParser.clock(hours.getTo()));
    if (from.isPresent() && to.isPresent() && Shifts.length(from.get(), to.get()) == 0) {
      error(
          Code.NO_WORKING_TIME,
          Spans.of(hours),
          "%s-%s is no working time at all. For a whole day, write 00:00-24:00.",
          hours.getFrom(),
          hours.getTo());
    }
  }

  @Check
  void checkClosureHasEnd(Closure closure) {
    String from = closure.getFrom();
    if (from != null && closure.getTo() == null && ValueParser.hasClock(from)) {
      error(
          Code.INVALID_DATE,
          Spans.of(closure, Literals.CLOSURE__FROM),
          "A closure from a time of day needs `to` and its end. A date alone closes the whole day.");
    }
  }

  @Check
  void checkClosureRunsForwards(Closure closure) {
    forwards(closure, Literals.CLOSURE__FROM, Literals.CLOSURE__TO);
  }

  @Check
  void checkStopRunsForwards(Downtime stop) {
    forwards(stop, Literals.DOWNTIME__FROM, Literals.DOWNTIME__TO);
  }

  @Check
  void checkOpeningRunsForwards(Opening opening) {
    forwards(opening, Literals.OPENING__FROM, Literals.OPENING__TO);
  }

  @Check
  void checkAvailabilityRunsForwards(Availability change) {
    forwards(change, Literals.AVAILABILITY__FROM, Literals.AVAILABILITY__TO);
  }

  @Check
  void checkOvertimeHasCalendar(AvailabilitySubject subject) {
    List<Station> members = new ArrayList<>(Declarations.machinesOf(subject.getStation()));
    members.addAll(Declarations.resourcesOf(subject.getStation()));
    if (((Availability) subject.eContainer()).isOpen()
        && !members.isEmpty()
        && members.stream().noneMatch(CalendarValidator::hasCalendar)) {
      warning(
          Code.NO_EFFECT,
          Spans.of(subject),
          "This has no effect: %s has no calendar, so it always works unless it is down.",
          Names.shown(subject.getStation().getName()));
    }
  }

  private static boolean hasCalendar(Station member) {
    if (member instanceof CrewDeclaration crew) {
      return crew.getShifts().stream()
          .anyMatch(shift -> !Spans.all(shift, Literals.CREW_SHIFT__CALENDAR).isEmpty());
    }
    boolean isMachine = member instanceof MachineDeclaration;
    return !Spans.all(
            member.eContainer(),
            isMachine ? Literals.MACHINE_LIST__CALENDAR : Literals.RESOURCE_LIST__CALENDAR)
        .isEmpty();
  }

  private void forwards(EObject owner, EAttribute from, EAttribute to) {
    Times times = shop().times();
    if (owner.eGet(from) != null
        && owner.eGet(to) != null
        && quietly(() -> times.of(owner, to) <= times.of(owner, from)).orElse(false)) {
      error(
          Code.BACKWARDS_INTERVAL,
          Spans.of(owner, from).through(Spans.of(owner, to)),
          "This must end after it begins, but it runs from %s to %s.",
          owner.eGet(from),
          owner.eGet(to));
    }
  }
}
