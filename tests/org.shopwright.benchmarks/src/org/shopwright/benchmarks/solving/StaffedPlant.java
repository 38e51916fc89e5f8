package org.shopwright.benchmarks.solving;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.shopwright.engine.problem.Capacity;
import org.shopwright.engine.problem.Changeovers;
import org.shopwright.engine.problem.Choice;
import org.shopwright.engine.problem.Demand;
import org.shopwright.engine.problem.Interval;
import org.shopwright.engine.problem.JobBuilder;
import org.shopwright.engine.problem.Problem;
import org.shopwright.engine.problem.ProblemBuilder;
import org.shopwright.engine.problem.StepBuilder;
import org.shopwright.engine.problem.WorkingTime;

/**
 * A seeded order book in which people are scarce: 25 machines, 12 people with skills on two shifts,
 * and a die for each family that is pressed.
 */
final class StaffedPlant {
  private static final int MINUTE = 60;
  private static final int HOUR = 3600;
  private static final int DAY = 24 * HOUR;
  private static final int ROUTINGS = 24;
  private static final int FAMILIES = 6;

  /** Even numbers work early and odd ones late. Some people have two skills. */
  private static final List<Integer> WELDERS = List.of(0, 1, 2, 3);

  private static final List<Integer> TURNERS = List.of(4, 5, 6, 7);
  private static final List<Integer> SETTERS = List.of(6, 7, 8, 9);
  private static final List<Integer> FITTERS = List.of(2, 3, 10, 11);

  /** A kind of machine, with how many there are and a step's mean minutes. */
  private enum MachineKind {
    SAW(2, 45),
    MILL(5, 170),
    LATHE(4, 70),
    PRESS(3, 70),
    BAY(4, 150),
    BOOTH(2, 50),
    OVEN(1, 50),
    BENCH(4, 60);

    private final int machines;
    private final int minutes;

    MachineKind(int machines, int minutes) {
      this.machines = machines;
      this.minutes = minutes;
    }
  }

  private record RoutingStep(MachineKind station, double size) {}

  private final Random random;
  private final ProblemBuilder shop = Problem.builder();
  private final Map<MachineKind, List<Integer>> machines = new EnumMap<>(MachineKind.class);
  private final List<Integer> dies = new ArrayList<>();

  private StaffedPlant(long seed) {
    random = new Random(seed * 0x9E3779B97F4A7C15L);
    for (int person = 0; person < 12; person++) {
      shop.people(
          "P" + person,
          List.of(new Capacity(1, person % 2 == 0 ? weekdays(0, 8) : weekdays(8, 16))));
    }
    for (int family = 0; family < FAMILIES; family++) {
      dies.add(shop.tool("Die" + family, new Capacity(1, WorkingTime.ALWAYS)));
    }
    for (MachineKind station : MachineKind.values()) {
      WorkingTime hours = station == MachineKind.OVEN ? WorkingTime.ALWAYS : weekdays(0, 16);
      Changeovers changeovers =
          switch (station) {
            case PRESS -> Changeovers.of(30 * MINUTE).needing(List.of(oneOf(SETTERS)), Map.of());
            case BOOTH -> Changeovers.of(20 * MINUTE);
            default -> Changeovers.NONE;
          };
      machines.put(
          station,
          IntStream.range(0, station.machines)
              .mapToObj(i -> shop.machine(station.name() + i, hours, changeovers))
              .toList());
    }
  }

  /** Returns a plant whose orders arrive at a rate that keeps the welders about fully loaded. */
  static Problem of(int orders, long seed) {
    StaffedPlant plant = new StaffedPlant(seed);
    List<List<RoutingStep>> routings = Stream.generate(plant::routing).limit(ROUTINGS).toList();
    for (int order = 0; order < orders; order++) {
      int routing = plant.random.nextInt(ROUTINGS);
      plant.order("O" + order, routings.get(routing), routing % FAMILIES, orders * 2L * HOUR);
    }
    return plant.shop.build();
  }

  private List<RoutingStep> routing() {
    return Arrays.stream(MachineKind.values())
        .filter(it -> it == MachineKind.SAW || random.nextInt(4) > 0)
        .map(it -> new RoutingStep(it, 0.4 + 1.2 * random.nextDouble()))
        .toList();
  }

  /** A fifth of the orders are in the shop already. Each was promised 5 to 12 times its work. */
  private void order(String name, List<RoutingStep> routing, int family, long season) {
    JobBuilder job = shop.job(name).weight(1 << random.nextInt(4));
    double size = 0.3 + 1.4 * random.nextDouble();
    long work = 0;
    for (RoutingStep step : routing) {
      long duration = MINUTE * Math.max(1, Math.round(size * step.size * step.station.minutes));
      List<Choice> choices =
          machines.get(step.station).stream()
              .map(it -> new Choice(it, duration, demands(step.station, family)))
              .toList();
      StepBuilder built = job.step(choices.get(0)).family("F" + family);
      choices.stream().skip(1).forEach(built::or);
      work += duration;
    }
    long release = Math.max(0, (long) (season * (1.25 * random.nextDouble() - 0.25)));
    job.release(release).due(release + (long) ((5 + 7 * random.nextDouble()) * work));
  }

  private List<Demand> demands(MachineKind station, int family) {
    return switch (station) {
      case MILL -> List.of(new Demand(SETTERS, 1, OptionalLong.of(20 * MINUTE)));
      case LATHE -> List.of(oneOf(TURNERS));
      case PRESS -> List.of(oneOf(List.of(dies.get(family))));
      case BAY -> List.of(oneOf(WELDERS));
      case BENCH -> List.of(oneOf(FITTERS));
      case SAW, BOOTH, OVEN -> List.of();
    };
  }

  private static Demand oneOf(List<Integer> candidates) {
    return new Demand(candidates, 1, OptionalLong.empty());
  }

  static WorkingTime weekdays(long fromHour, long toHour) {
    return WorkingTime.repeating(
        7L * DAY,
        LongStream.range(0, 5)
            .mapToObj(day -> new Interval(day * DAY + fromHour * HOUR, day * DAY + toHour * HOUR))
            .toList());
  }
}
