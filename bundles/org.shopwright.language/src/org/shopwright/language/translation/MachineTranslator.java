package org.shopwright.language.translation;

import java.time.LocalDateTime;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.shopwright.engine.problem.Changeovers;
import org.shopwright.engine.problem.Interval;
import org.shopwright.engine.problem.ProblemBuilder;
import org.shopwright.engine.problem.WorkingTime;
import org.shopwright.language.model.Declarations;
import org.shopwright.language.model.Shifts;
import org.shopwright.language.model.Times;
import org.shopwright.language.shop.Availability;
import org.shopwright.language.shop.AvailabilitySubject;
import org.shopwright.language.shop.CalendarDeclaration;
import org.shopwright.language.shop.Changeover;
import org.shopwright.language.shop.Downtime;
import org.shopwright.language.shop.MachineDeclaration;
import org.shopwright.language.shop.MachineList;
import org.shopwright.language.shop.Opening;
import org.shopwright.language.shop.ShopPackage.Literals;
import org.shopwright.report.TimeFormat;

/** Adds machines with their working time and changeovers. */
final class MachineTranslator {
  private static final long YEAR = 366 * TimeFormat.DAY;

  private final Times times;
  private final ProblemBuilder builder;
  private final Map<CalendarDeclaration, WorkingTime> calendars = new HashMap<>();

  private final Map<MachineDeclaration, List<Interval>> overtime = new HashMap<>();
  private final Map<MachineDeclaration, List<Interval>> downtime = new HashMap<>();

  MachineTranslator(Times times, ProblemBuilder builder) {
    this.times = times;
    this.builder = builder;
  }

  /** Returns each machine's working time, by its index. */
  List<WorkingTime> add(Declarations shop) {
    shop.all(Availability.class).forEach(this::collect);
    List<WorkingTime> added = new ArrayList<>();
    for (MachineList list : shop.all(MachineList.class)) {
      WorkingTime calendar =
          list.getCalendar() == null
              ? WorkingTime.ALWAYS
              : calendars.computeIfAbsent(list.getCalendar(), this::workingTime);
      WorkingTime time =
          calendar.withDowntime(list.getDowntimes().stream().map(this::stop).toList());
      Changeovers changeovers = changeovers(list.getChangeovers());
      for (MachineDeclaration machine : list.getMachines()) {
        WorkingTime own =
            time.withOvertime(overtime.getOrDefault(machine, List.of()))
                .withDowntime(downtime.getOrDefault(machine, List.of()));
        builder.machine(machine.getName(), own, changeovers);
        added.add(own);
      }
    }
    return added;
  }

  private void collect(Availability change) {
    Interval interval =
        times.between(change, Literals.AVAILABILITY__FROM, Literals.AVAILABILITY__TO);
    for (AvailabilitySubject subject : change.getSubjects()) {
      for (MachineDeclaration machine : Declarations.machinesOf(subject.getStation())) {
        (change.isOpen() ? overtime : downtime)
            .computeIfAbsent(machine, unused -> new ArrayList<>())
            .add(interval);
      }
    }
  }

  private WorkingTime workingTime(CalendarDeclaration calendar) {
    LocalDateTime start = times.format().dateTime(0).orElseThrow();
    WorkingTime shifts = WorkingTime.repeating(Shifts.WEEK, Shifts.of(calendar, start));
    ZoneId zone = times.format().zone();
    if (zone != null) {
      long now = times.present();
      shifts = shifts.byWallClock(start.atZone(zone), new Interval(now - YEAR, now + 10 * YEAR));
    }
    return shifts
        .without(calendar.getClosures().stream().map(times::of).toList())
        .withOvertime(calendar.getOpenings().stream().map(this::opening).toList());
  }

  private Interval opening(Opening opening) {
    return times.between(opening, Literals.OPENING__FROM, Literals.OPENING__TO);
  }

  private Interval stop(Downtime stop) {
    return times.between(stop, Literals.DOWNTIME__FROM, Literals.DOWNTIME__TO);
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
