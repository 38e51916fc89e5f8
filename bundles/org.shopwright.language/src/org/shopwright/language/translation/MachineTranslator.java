package org.shopwright.language.translation;

import java.time.LocalDateTime;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.shopwright.engine.problem.Changeovers;
import org.shopwright.engine.problem.Interval;
import org.shopwright.engine.problem.ProblemBuilder;
import org.shopwright.engine.problem.WorkingTime;
import org.shopwright.language.model.Shifts;
import org.shopwright.language.model.Times;
import org.shopwright.language.shop.CalendarDeclaration;
import org.shopwright.language.shop.Changeover;
import org.shopwright.language.shop.Downtime;
import org.shopwright.language.shop.MachineList;
import org.shopwright.language.shop.ShopPackage.Literals;

/** Adds machines with their working time and changeovers. */
final class MachineTranslator {
  private final Times times;
  private final ProblemBuilder builder;
  private final Map<CalendarDeclaration, WorkingTime> calendars = new HashMap<>();

  MachineTranslator(Times times, ProblemBuilder builder) {
    this.times = times;
    this.builder = builder;
  }

  void add(List<MachineList> lists) {
    for (MachineList list : lists) {
      WorkingTime calendar =
          list.getCalendar() == null
              ? WorkingTime.ALWAYS
              : calendars.computeIfAbsent(list.getCalendar(), this::workingTime);
      WorkingTime time = calendar.without(list.getDowntimes().stream().map(this::stop).toList());
      Changeovers changeovers = changeovers(list.getChangeovers());
      list.getMachines().forEach(machine -> builder.machine(machine.getName(), time, changeovers));
    }
  }

  private WorkingTime workingTime(CalendarDeclaration calendar) {
    LocalDateTime start = times.format().dateTime(0).orElseThrow();
    return WorkingTime.repeating(Shifts.WEEK, Shifts.of(calendar, start))
        .without(calendar.getClosures().stream().map(times::of).toList());
  }

  private Interval stop(Downtime stop) {
    return new Interval(
        times.of(stop, Literals.DOWNTIME__FROM), times.of(stop, Literals.DOWNTIME__TO));
  }

  private Changeovers changeovers(List<Changeover> written) {
    long standard = 0;
    Map<Changeovers.Change, Long> overrides = new HashMap<>();
    for (Changeover changeover : written) {
      long time = times.of(changeover, Literals.CHANGEOVER__TIME);
      if (changeover.getFrom() == null) {
        standard = time;
      } else {
        overrides.put(new Changeovers.Change(changeover.getFrom(), changeover.getTo()), time);
      }
    }
    return written.isEmpty() ? Changeovers.NONE : Changeovers.of(standard, overrides);
  }
}
