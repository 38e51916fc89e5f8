package org.shopwright.exact.time;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.LongStream;
import org.shopwright.engine.problem.Choice;
import org.shopwright.engine.problem.Demand;

/**
 * One way to do a step or a changeover, down to who does it.
 *
 * @param choice its machine, duration and demands
 * @param units the resource of each unit, demand after demand
 * @param phases its parts, from one to the next of which it needs fewer units
 * @param loose whether it stands for more teams than can be listed. It then takes no resources and
 *     may pause at will, so it gives a bound but no schedule.
 */
public record WorkWay(Choice choice, List<Integer> units, List<WorkPhase> phases, boolean loose) {
  /** The most teams that are listed for one choice. */
  public static final int MOST_TEAMS = 2_000;

  /**
   * A part of the work with one set of needs.
   *
   * @param from the work that is done when it begins
   * @param until the work that is done when it ends; {@link Long#MAX_VALUE} for the last
   * @param units how many it needs of each resource
   * @param hours when the machine and all those units work
   */
  public record WorkPhase(long from, long until, Map<Integer, Long> units, OpenHours hours) {
    public boolean isLast() {
      return until == Long.MAX_VALUE;
    }
  }

  /** Lists the ways of a choice whose work takes {@code longest} at most, as it may in a load. */
  public static List<WorkWay> of(Choice choice, long longest, ShopHours hours) {
    List<List<Integer>> teams = List.of(List.of());
    for (Demand demand : choice.demands()) {
      List<List<Integer>> larger = new ArrayList<>();
      for (List<Integer> team : teams) {
        staff(new ArrayList<>(team), demand.candidates(), demand.count(), hours, larger);
      }
      if (larger.size() > MOST_TEAMS) {
        WorkPhase all =
            new WorkPhase(0, Long.MAX_VALUE, Map.of(), hours.ofMachine(choice.machine()));
        return List.of(new WorkWay(choice, List.of(), List.of(all), true));
      }
      teams = larger;
    }
    return teams.stream()
        .map(team -> new WorkWay(choice, team, phases(choice, team, longest, hours), false))
        .toList();
  }

  public int machine() {
    return choice.machine();
  }

  /** Returns when it may start. */
  public OpenHours firstHours() {
    return phases.get(0).hours();
  }

  /** Returns the hours outside which it never works. */
  public OpenHours lastHours() {
    return phases.get(phases.size() - 1).hours();
  }

  /** Returns each unit with the work for which it is needed. The steps of a load agree in this. */
  public Map<List<Long>, Long> needs() {
    Map<List<Long>, Long> needs = new HashMap<>();
    long[] untils = untils(choice);
    for (int unit = 0; unit < units.size(); unit++) {
      needs.merge(List.of((long) units.get(unit), untils[unit]), 1L, Long::sum);
    }
    return needs;
  }

  /** Adds each way to fill a team up from some candidates, until there are too many. */
  private static void staff(
      List<Integer> team,
      List<Integer> candidates,
      int lacking,
      ShopHours hours,
      List<List<Integer>> teams) {
    if (lacking == 0) {
      teams.add(List.copyOf(team));
      return;
    }
    long[] free =
        candidates.stream()
            .mapToLong(it -> hours.mostUnits(it) - Collections.frequency(team, it))
            .toArray();
    long freeLater = Arrays.stream(free).sum();
    for (int i = 0; i < free.length; i++) {
      freeLater -= free[i];
      int most = (int) Math.min(lacking, free[i]);
      for (int taken = most;
          taken >= Math.max(1, lacking - freeLater) && teams.size() <= MOST_TEAMS;
          taken--) {
        List<Integer> larger = new ArrayList<>(team);
        larger.addAll(Collections.nCopies(taken, candidates.get(i)));
        staff(larger, candidates.subList(i + 1, free.length), lacking - taken, hours, teams);
      }
    }
  }

  private static List<WorkPhase> phases(
      Choice choice, List<Integer> team, long longest, ShopHours hours) {
    long[] untils = untils(choice);
    Set<Long> ends = new TreeSet<>(List.of(Long.MAX_VALUE));
    Arrays.stream(untils).filter(it -> it < longest).forEach(ends::add);
    List<WorkPhase> phases = new ArrayList<>();
    long from = 0;
    for (long until : ends) {
      Map<Integer, Long> needed = new TreeMap<>();
      for (int unit = 0; unit < team.size(); unit++) {
        if (untils[unit] > from) {
          needed.merge(team.get(unit), 1L, Long::sum);
        }
      }
      OpenHours open = hours.ofMachine(choice.machine());
      for (Map.Entry<Integer, Long> need : needed.entrySet()) {
        open = open.and(hours.ofUnits(need.getKey(), need.getValue()));
      }
      phases.add(new WorkPhase(from, until, needed, open));
      from = until;
    }
    return phases;
  }

  private static long[] untils(Choice choice) {
    return choice.demands().stream()
        .flatMapToLong(
            it -> LongStream.range(0, it.count()).map(any -> it.first().orElse(Long.MAX_VALUE)))
        .toArray();
  }
}
