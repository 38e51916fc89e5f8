package org.shopwright.language.translation;

import java.time.LocalDateTime;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.shopwright.engine.problem.Interval;
import org.shopwright.engine.problem.WorkingTime;
import org.shopwright.language.model.Declarations;
import org.shopwright.language.model.Shifts;
import org.shopwright.language.model.Times;
import org.shopwright.language.shop.Availability;
import org.shopwright.language.shop.AvailabilitySubject;
import org.shopwright.language.shop.CalendarDeclaration;
import org.shopwright.language.shop.Downtime;
import org.shopwright.language.shop.Opening;
import org.shopwright.language.shop.ShopPackage.Literals;
import org.shopwright.language.shop.Station;
import org.shopwright.report.TimeFormat;

/** When each machine, person and tool works: its calendar, with its stops and its overtime. */
final class WorkingTimes {
  private static final long YEAR = 366 * TimeFormat.DAY;

  private final Times times;
  private final Map<CalendarDeclaration, WorkingTime> calendars = new HashMap<>();
  private final Map<Station, List<Interval>> overtime = new HashMap<>();
  private final Map<Station, List<Interval>> downtime = new HashMap<>();

  WorkingTimes(Declarations shop, Times times) {
    this.times = times;
    shop.all(Availability.class).forEach(this::collect);
  }

  /** What the members of one declaration share. */
  WorkingTime shared(@Nullable CalendarDeclaration calendar, List<Downtime> stops) {
    WorkingTime regular =
        calendar == null
            ? WorkingTime.ALWAYS
            : calendars.computeIfAbsent(calendar, this::workingTime);
    return regular.withDowntime(stops.stream().map(this::stop).toList());
  }

  /** That time with what {@code down} and {@code open} say of one of them. */
  WorkingTime of(Station member, WorkingTime shared) {
    return shared
        .withOvertime(overtime.getOrDefault(member, List.of()))
        .withDowntime(downtime.getOrDefault(member, List.of()));
  }

  private void collect(Availability change) {
    Interval interval =
        times.between(change, Literals.AVAILABILITY__FROM, Literals.AVAILABILITY__TO);
    for (AvailabilitySubject subject : change.getSubjects()) {
      List<Station> members = new ArrayList<>(Declarations.machinesOf(subject.getStation()));
      members.addAll(Declarations.resourcesOf(subject.getStation()));
      for (Station member : members) {
        (change.isOpen() ? overtime : downtime)
            .computeIfAbsent(member, unused -> new ArrayList<>())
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
}
