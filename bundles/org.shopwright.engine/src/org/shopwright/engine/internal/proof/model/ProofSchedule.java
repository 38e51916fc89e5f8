package org.shopwright.engine.internal.proof.model;

import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import org.shopwright.engine.internal.timing.Cost;
import org.shopwright.engine.internal.transform.LeftShift;
import org.shopwright.engine.problem.Goal;
import org.shopwright.engine.result.Schedule;
import org.shopwright.engine.result.StaffedChangeover;

/**
 * What an exact search has found. It may break a rule that the search leaves out.
 *
 * @param modes each step's mode, by its place in the shop
 * @param starts each step's start
 * @param ends each step's end
 * @param order the places of all steps, in the order in which each machine runs them
 * @param staffed the changeovers that need people or tools, by the operation after each
 * @param changeovers the time of the changeovers that the search counts
 */
public record ProofSchedule(
    StepMode[] modes,
    long[] starts,
    long[] ends,
    int[] order,
    Map<Integer, StaffedChangeover> staffed,
    long changeovers) {

  public long value(ProofShop shop, Goal goal) {
    long value = goal == Goal.CHANGEOVERS ? changeovers : 0;
    for (ProofStep step : shop.steps()) {
      long end = ends[step.index()];
      if (goal == Goal.MAKESPAN) {
        value = Math.max(value, end + (step.endsJob() ? step.operation().waitAfter() : 0));
      } else {
        value = Cost.add(value, step.cost(goal).map(it -> it.at(end)).orElse(0L));
      }
    }
    return value;
  }

  /** Returns it as a schedule of a whole shop, if the checker approves once idle time is gone. */
  public Optional<Schedule> approved(ProofShop shop) {
    return LeftShift.ifValid(schedule(shop));
  }

  private Schedule schedule(ProofShop shop) {
    int[] places = new int[order.length];
    shop.steps().forEach(step -> places[step.operation().index()] = step.index());
    int[][] sequences = new int[shop.machines().size()][];
    Arrays.setAll(
        sequences,
        machine ->
            Arrays.stream(order)
                .filter(place -> modes[place].machine() == machine)
                .map(place -> shop.steps().get(place).operation().index())
                .toArray());
    return Schedule.of(
            shop.problem(),
            sequences,
            Arrays.stream(places).mapToLong(place -> starts[place]).toArray(),
            Arrays.stream(places).mapToLong(place -> ends[place]).toArray())
        .with(
            Arrays.stream(places).mapToObj(place -> modes[place].choice()).toList(),
            Arrays.stream(places).mapToObj(place -> modes[place].units()).toList())
        .withChangeovers(staffed);
  }
}
