package org.shopwright.report.lists;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.shopwright.engine.problem.Capacity;
import org.shopwright.engine.problem.WorkingTime;
import org.shopwright.report.Phrasing;
import org.shopwright.report.StaffNames;
import org.shopwright.report.StationGroup;
import org.shopwright.report.gantt.Gantt;
import org.shopwright.report.gantt.Occupancy;
import org.shopwright.report.gantt.Occupancy.BusyStretch;
import org.shopwright.report.gantt.RowKind;
import org.shopwright.report.gantt.RowOwner;
import org.shopwright.report.lists.PeriodLength.LoadPeriod;

/** The load of a valid schedule against the shop's capacity, period by period from now on. */
public final class LoadTable {
  private final Gantt gantt;
  private final PeriodLength length;
  private final List<LoadPeriod> periods;
  private final List<LoadLine> lines = new ArrayList<>();
  private final List<WorkingTime> calendars;
  private final boolean cutShort;

  /** Takes time in proportion to the shop. */
  public LoadTable(Gantt gantt, PeriodLength length) {
    this.gantt = gantt;
    this.length = length;
    calendars = RowOwner.calendars(gantt);
    List<LoadPeriod> all = length.periods(gantt);
    cutShort = !all.isEmpty() && all.get(all.size() - 1).end() < gantt.schedule().makespan();
    Map<RowOwner, List<LoadCell>> cells = new LinkedHashMap<>();
    RowOwner.inShop(gantt).forEach(owner -> cells.put(owner, measure(owner, all)));
    List<Integer> kept =
        IntStream.range(0, all.size())
            .filter(
                it ->
                    isOpen(all.get(it))
                        || cells.values().stream().anyMatch(line -> line.get(it).booked() > 0))
            .boxed()
            .toList();
    periods = kept.stream().map(all::get).toList();
    Map<RowOwner, LoadLine> singles = new LinkedHashMap<>();
    cells.forEach(
        (owner, own) ->
            singles.put(
                owner,
                new LoadLine(
                    owner.name(),
                    kind(owner),
                    owner,
                    List.of(),
                    kept.stream().map(own::get).toList(),
                    total(owner))));
    arrange(singles);
  }

  public Gantt gantt() {
    return gantt;
  }

  public PeriodLength length() {
    return length;
  }

  /** Without those in which all calendars are closed and nothing is booked. */
  public List<LoadPeriod> periods() {
    return periods;
  }

  /** Every group with its members, and all that is in no group, in the order of the chart. */
  public List<LoadLine> lines() {
    return Collections.unmodifiableList(lines);
  }

  /** What a reader must know of a table that ends before the schedule does; otherwise empty. */
  public String note() {
    return cutShort
        ? "Only the first "
            + PeriodLength.MOST_PERIODS
            + " "
            + length.name().toLowerCase(Locale.ROOT)
            + "s are shown."
        : "";
  }

  private void arrange(Map<RowOwner, LoadLine> singles) {
    Map<RowOwner, List<LoadLine>> groupsAt = new HashMap<>();
    Set<RowOwner> grouped = new HashSet<>();
    for (StationGroup group : gantt.report().context().groups()) {
      List<RowOwner> members = RowOwner.membersOf(gantt, group);
      grouped.addAll(members);
      groupsAt
          .computeIfAbsent(members.get(0), it -> new ArrayList<>())
          .add(sum(group, members.stream().map(singles::get).toList()));
    }
    singles.forEach(
        (owner, line) ->
            lines.addAll(
                grouped.contains(owner) ? groupsAt.getOrDefault(owner, List.of()) : List.of(line)));
  }

  private LoadLine sum(StationGroup group, List<LoadLine> members) {
    List<LoadCell> cells =
        IntStream.range(0, periods.size())
            .mapToObj(
                period ->
                    members.stream()
                        .map(it -> it.cells().get(period))
                        .reduce(LoadCell.EMPTY, LoadCell::plus))
            .toList();
    RowOwner first = members.get(0).owner();
    boolean skill = !group.ofMachines() && !gantt.problem().resources().get(first.index()).isTool();
    return new LoadLine(
        Phrasing.printable(group.name()),
        skill ? "skill" : "group",
        first,
        members,
        cells,
        members.stream().map(LoadLine::total).reduce(LoadCell.EMPTY, LoadCell::plus));
  }

  private LoadCell total(RowOwner owner) {
    long now = gantt.problem().now();
    return measure(
            owner, List.of(new LoadPeriod(now, Math.max(now, gantt.schedule().makespan()), "")))
        .get(0);
  }

  private boolean isOpen(LoadPeriod period) {
    return calendars.isEmpty()
        || calendars.stream()
            .anyMatch(
                it ->
                    it.workBetween(period.start(), period.end())
                            + it.downtimeBetween(period.start(), period.end())
                        > 0);
  }

  private String kind(RowOwner owner) {
    return owner.kind() == RowKind.MACHINE
        ? "machine"
        : StaffNames.kind(gantt.problem().resources().get(owner.index()));
  }

  private List<LoadCell> measure(RowOwner owner, List<LoadPeriod> all) {
    Occupancy occupancy = new Occupancy(owner);
    long[] ends = all.stream().mapToLong(LoadPeriod::end).toArray();
    long[] work = new long[ends.length];
    long[] changeovers = new long[ends.length];
    long[] late = new long[ends.length];
    long[] backlog = new long[ends.length];
    for (BusyStretch it : occupancy.stretches()) {
      long due =
          it.changeover()
              ? Long.MAX_VALUE
              : owner.stepsOf(it.operation()).stream()
                  .mapToLong(step -> gantt.text().job(step).due().orElse(Long.MAX_VALUE))
                  .min()
                  .orElseThrow();
      int found = Arrays.binarySearch(ends, Math.min(due, it.start()));
      for (int i = found < 0 ? -1 - found : found;
          i < ends.length && all.get(i).start() < it.end();
          i++) {
        long from = Math.max(it.start(), all.get(i).start());
        long to = Math.min(it.end(), ends[i]);
        (it.changeover() ? changeovers : work)[i] += it.units() * Math.max(0, to - from);
        late[i] += due < to ? it.units() * Math.max(0, to - Math.max(from, due)) : 0;
        backlog[i] += due <= ends[i] ? it.units() * (it.end() - Math.max(it.start(), to)) : 0;
      }
    }
    return IntStream.range(0, ends.length)
        .mapToObj(
            i ->
                new LoadCell(
                    work[i], changeovers[i], late[i], backlog[i], capacity(occupancy, all.get(i))))
        .toList();
  }

  private static long capacity(Occupancy occupancy, LoadPeriod period) {
    long sum = 0;
    for (Capacity shift : occupancy.capacities()) {
      if (shift.units() == Capacity.UNLIMITED) {
        return LoadCell.NO_LIMIT;
      }
      sum += shift.units() * shift.workingTime().workBetween(period.start(), period.end());
    }
    return sum;
  }
}
