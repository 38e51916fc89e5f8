package org.shopwright.report.gantt;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import org.shopwright.engine.problem.Capacity;
import org.shopwright.engine.problem.WorkingTime;
import org.shopwright.report.StationGroup;

/**
 * The groups whose rows can be collapsed into one. A row belongs to one at most, so of groups that
 * share members the larger is taken, unless it is that of all machines.
 */
public final class RowGroups {
  private final Gantt gantt;
  private final List<StationGroup> groups = new ArrayList<>();
  private final Map<RowOwner, RowOwner> groupOf = new HashMap<>();
  private final Map<Integer, Load> loads = new ConcurrentHashMap<>();

  RowGroups(Gantt gantt) {
    this.gantt = gantt;
    int machines = gantt.problem().machines().size();
    List<StationGroup> candidates = new ArrayList<>(gantt.report().context().groups());
    candidates.sort(
        Comparator.comparingInt(
            it -> it.ofMachines() && it.members().size() == machines ? 0 : -it.members().size()));
    for (StationGroup group : candidates) {
      List<RowOwner> members = RowOwner.membersOf(gantt, group);
      if (members.size() > 1 && members.stream().noneMatch(groupOf::containsKey)) {
        RowOwner owner = new RowOwner(gantt, RowKind.GROUP, groups.size());
        members.forEach(member -> groupOf.put(member, owner));
        groups.add(group);
      }
    }
  }

  public int size() {
    return groups.size();
  }

  public StationGroup get(int group) {
    return groups.get(group);
  }

  /** The group of a machine or a resource. That of a group is the group itself. */
  public Optional<RowOwner> of(RowOwner member) {
    return member.kind() == RowKind.GROUP
        ? Optional.of(member)
        : Optional.ofNullable(groupOf.get(member));
  }

  List<RowOwner> members(int group) {
    return RowOwner.membersOf(gantt, groups.get(group));
  }

  /** How many of its members are at work, changeovers included. */
  Load load(int group) {
    return loads.computeIfAbsent(group, this::measure);
  }

  /** Its members' utilisations, each weighted by its working time. */
  double utilization(int group) {
    double work = 0;
    double available = 0;
    for (RowOwner member : members(group)) {
      for (Capacity shift : new Occupancy(member).capacities()) {
        double time =
            (double) shift.units()
                * shift
                    .workingTime()
                    .workBetween(gantt.problem().now(), gantt.schedule().makespan());
        work += time * member.share();
        available += time;
      }
    }
    return available > 0 ? work / available : 0;
  }

  private Load measure(int group) {
    NavigableMap<Long, Long> changes = new TreeMap<>();
    Map<WorkingTime, Long> units = new LinkedHashMap<>();
    for (RowOwner member : members(group)) {
      Occupancy occupancy = new Occupancy(member);
      occupancy.stretches().forEach(it -> Load.add(changes, it.start(), it.end(), it.units()));
      occupancy
          .capacities()
          .forEach(it -> units.merge(it.workingTime(), (long) it.units(), Long::sum));
    }
    List<Capacity> capacities = new ArrayList<>();
    units.forEach(
        (time, count) ->
            capacities.add(new Capacity((int) Math.min(Capacity.UNLIMITED, count), time)));
    return new Load(capacities, true, changes);
  }
}
