package org.shopwright.benchmarks.solving;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.shopwright.engine.problem.Changeovers;
import org.shopwright.engine.problem.JobBuilder;
import org.shopwright.engine.problem.Problem;
import org.shopwright.engine.problem.ProblemBuilder;
import org.shopwright.engine.problem.StepBuilder;
import org.shopwright.engine.problem.WorkingTime;

/**
 * A seeded order book of hardened parts. They are sawn, turned and perhaps milled on two shifts, go
 * through one of three ovens that never close, cool, and are perhaps ground and then inspected.
 */
final class HeatTreatmentPlant {
  private static final int MINUTE = 60;
  private static final int HOUR = 3600;
  private static final int DAY = 24 * HOUR;
  private static final int PARTS = 30;
  private static final int MEAN_PIECES = 70;

  /** At this rate the machines are about 80 % busy, and the ovens need loads over half full. */
  private static final int ORDERS_PER_WEEK = 150;

  private static final List<Integer> OVEN_PIECES = List.of(200, 300, 400);

  /** A recipe is a family. The first ones are the most common. */
  private static final List<Integer> RECIPE_HOURS = List.of(6, 8, 4, 10, 5, 12);

  /** Machines of one kind, the share of the parts that visit them, and a mean order's minutes. */
  private record Station(List<Integer> machines, double share, int minutes) {}

  /** A station on a part's route, with the seconds for each piece. */
  private record Visit(Station station, double seconds) {}

  private record Part(List<Visit> before, int recipe, List<Visit> after) {}

  private final Random random;
  private final ProblemBuilder shop = Problem.builder();
  private final List<Integer> ovens;
  private final List<Station> soft;
  private final List<Station> hard;

  private HeatTreatmentPlant(long seed) {
    random = new Random(seed * 0x9E3779B97F4A7C15L);
    soft =
        List.of(
            station("Saw", 2, 1, 45), station("Lathe", 4, 1, 100), station("Mill", 3, 0.6, 120));
    ovens = OVEN_PIECES.stream().map(this::oven).toList();
    hard = List.of(station("Grinder", 3, 0.7, 100), station("Bench", 2, 1, 35));
  }

  static Problem of(int orders, long seed) {
    HeatTreatmentPlant plant = new HeatTreatmentPlant(seed);
    List<Part> parts = IntStream.range(0, PARTS).mapToObj(any -> plant.part()).toList();
    long season = 7L * DAY * orders / ORDERS_PER_WEEK;
    for (int order = 0; order < orders; order++) {
      plant.order("O" + order, parts.get(plant.random.nextInt(PARTS)), season);
    }
    return plant.shop.build();
  }

  private Station station(String name, int count, double share, int minutes) {
    WorkingTime shifts = StaffedPlant.weekdays(0, 16);
    return new Station(
        IntStream.rangeClosed(1, count)
            .mapToObj(number -> shop.machine(name + number, shifts, Changeovers.NONE))
            .toList(),
        share,
        minutes);
  }

  /** Another recipe needs another temperature and atmosphere. */
  private int oven(int pieces) {
    int oven = shop.machine("Oven" + pieces, WorkingTime.ALWAYS, Changeovers.of(45 * MINUTE));
    shop.batch(oven, pieces);
    return oven;
  }

  private Part part() {
    int recipe = (int) (RECIPE_HOURS.size() * Math.pow(random.nextDouble(), 1.5));
    return new Part(route(soft), recipe, route(hard));
  }

  private List<Visit> route(List<Station> stations) {
    return stations.stream()
        .filter(it -> random.nextDouble() < it.share())
        .map(it -> new Visit(it, (0.5 + random.nextDouble()) * it.minutes() * MINUTE / MEAN_PIECES))
        .toList();
  }

  /** A ninth of the orders are in the shop already. Each is due two to five days after it came. */
  private void order(String name, Part part, long season) {
    int pieces = 20 + random.nextInt(2 * (MEAN_PIECES - 20) + 1);
    long release = Math.max(0, (long) (season * (1.125 * random.nextDouble() - 0.125)));
    JobBuilder job =
        shop.job(name)
            .release(release)
            .due(release + 2 * DAY + random.nextInt(3 * DAY))
            .weight(1 << random.nextInt(4));
    machine(job, part.before(), pieces);
    step(job, ovens, (long) RECIPE_HOURS.get(part.recipe()) * HOUR)
        .family("Recipe" + part.recipe())
        .pieces(pieces)
        .waitAfter(2 * HOUR);
    machine(job, part.after(), pieces);
  }

  private static void machine(JobBuilder job, List<Visit> route, int pieces) {
    route.forEach(it -> step(job, it.station().machines(), Math.round(pieces * it.seconds())));
  }

  private static StepBuilder step(JobBuilder job, List<Integer> machines, long duration) {
    StepBuilder step = job.step(machines.get(0), duration);
    machines.stream().skip(1).forEach(machine -> step.or(machine, duration));
    return step;
  }
}
