package org.shopwright.benchmarks.solving;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.shopwright.engine.problem.Capacity;
import org.shopwright.engine.problem.Changeovers;
import org.shopwright.engine.problem.Choice;
import org.shopwright.engine.problem.Demand;
import org.shopwright.engine.problem.Goal;
import org.shopwright.engine.problem.Interval;
import org.shopwright.engine.problem.JobBuilder;
import org.shopwright.engine.problem.Lag;
import org.shopwright.engine.problem.Pin;
import org.shopwright.engine.problem.Problem;
import org.shopwright.engine.problem.ProblemBuilder;
import org.shopwright.engine.problem.StepBuilder;
import org.shopwright.engine.problem.WorkingTime;

/**
 * A seeded shop of a few orders, in minutes: three to six work centres, steps of 20 minutes to four
 * hours, and due dates so tight that most such shops have a late job.
 */
final class SmallShop {
  /** What a shop has besides due dates and weights. */
  enum Trait {
    JOB_SHOP,
    ONE_ROUTE,
    MAKESPAN,
    CALENDARS,
    ALTERNATIVES,
    CHANGEOVERS,
    WAITS_AND_AFTER,
    PINS_AND_DEADLINES,
    PROGRESS,
    RANKED_GOALS,
    PEOPLE_AND_TOOLS,
    WITHIN,
    TRANSFER,
    OVENS,
    /** Each of the others, with a chance of one in three. */
    MIXED
  }

  private static final int DAY = 24 * 60;
  private static final int NOW = 90;

  private final Random random;
  private final Set<Trait> traits = EnumSet.noneOf(Trait.class);
  private final ProblemBuilder builder = Problem.builder();
  private final List<List<Integer>> centres = new ArrayList<>();
  private final List<Demand> demands = new ArrayList<>();
  private final Set<Integer> busy = new HashSet<>();
  private final WorkingTime shifts;
  private int operations;

  private SmallShop(Trait trait, int size, long seed) {
    random = new Random((seed * 31 + trait.ordinal()) * 0x9E3779B97F4A7C15L);
    for (Trait each : Trait.values()) {
      if (each == trait || trait == Trait.MIXED && random.nextInt(3) == 0) {
        traits.add(each);
      }
    }
    shifts =
        has(Trait.CALENDARS)
            ? WorkingTime.repeating(DAY, List.of(new Interval(0, 360), new Interval(390, 780)))
            : WorkingTime.ALWAYS;
    int count = 3 + random.nextInt(4);
    IntStream.range(0, count).forEach(this::addCentre);
    addPeople();
    long load = 130L * size / count * (has(Trait.ALTERNATIVES) ? 2 : 3) / 3;
    for (int job = 0; operations < size; job++) {
      addJob(job, Math.min(size - operations, 2 + random.nextInt(Math.min(4, count - 1))), load);
    }
    builder.now(has(Trait.PROGRESS) ? NOW : 0);
    List<Goal> further = List.of(Goal.LATE_JOBS, Goal.CHANGEOVERS, Goal.FLOW_TIME);
    List<Goal> goals = new ArrayList<>(has(Trait.RANKED_GOALS) ? further : List.of());
    Collections.shuffle(goals, random);
    builder.minimize(
        has(Trait.MAKESPAN) ? List.of(Goal.MAKESPAN) : goals.stream().limit(2).toList());
  }

  static Problem of(Trait trait, int size, long seed) {
    return new SmallShop(trait, size, seed).builder.build();
  }

  private boolean has(Trait trait) {
    return traits.contains(trait);
  }

  private void addCentre(int centre) {
    boolean oven = has(Trait.OVENS) && centre == 1;
    boolean changes = (has(Trait.CHANGEOVERS) || has(Trait.RANKED_GOALS)) && centre % 2 == 0;
    Changeovers changeovers =
        changes
            ? Changeovers.of(
                15 + 5 * random.nextInt(7), Map.of(new Changeovers.Change("F0", "F1"), 90L))
            : Changeovers.NONE;
    List<Integer> machines = new ArrayList<>();
    int count = has(Trait.ALTERNATIVES) && !oven && centre % 3 != 2 ? 2 : 1;
    while (machines.size() < count) {
      int from = random.nextInt(600);
      WorkingTime time =
          has(Trait.CALENDARS) && random.nextInt(4) == 0
              ? shifts.withDowntime(List.of(new Interval(from, from + 180)))
              : shifts;
      machines.add(builder.machine("M" + centre + "-" + machines.size(), time, changeovers));
    }
    if (oven) {
      builder.batch(machines.get(0), 100);
    }
    centres.add(machines);
  }

  /** Two people share the first two centres, one sets up the third, and the fourth needs a tool. */
  private void addPeople() {
    if (has(Trait.PEOPLE_AND_TOOLS)) {
      int ann = builder.people("Ann", List.of(new Capacity(1, shifts)));
      int bob = builder.people("Bob", List.of(new Capacity(1, shifts)));
      int die = builder.tool("Die", new Capacity(1, WorkingTime.ALWAYS));
      demands.add(new Demand(List.of(ann, bob), 1, OptionalLong.empty()));
      demands.add(new Demand(List.of(bob), 1, OptionalLong.empty()));
      demands.add(new Demand(List.of(ann), 1, OptionalLong.of(20)));
      demands.add(new Demand(List.of(die), 1, OptionalLong.empty()));
      demands.add(new Demand(List.of(die), 1, OptionalLong.of(30)));
    }
  }

  private void addJob(int number, int steps, long load) {
    JobBuilder job = builder.job("J" + number).weight(1 + random.nextInt(3));
    List<Integer> route = new ArrayList<>(IntStream.range(0, centres.size()).boxed().toList());
    Collections.shuffle(route, random);
    route = route.subList(0, steps);
    if (has(Trait.ONE_ROUTE) || random.nextBoolean() && !has(Trait.JOB_SHOP)) {
      Collections.sort(route);
    }
    String family = "F" + random.nextInt(3);
    boolean pinned = has(Trait.PINS_AND_DEADLINES) && number == 1;
    long work = 0;
    for (int centre : route) {
      long duration = 20 + random.nextInt(221);
      boolean runs =
          has(Trait.PROGRESS) && !pinned && work == 0 && busy.add(centre) && number % 2 == 0;
      addStep(job, centre, duration, runs).family(family).pieces(20 + random.nextInt(41));
      work += duration;
    }
    long due = shifts.endOfWork(0, work + (long) (random.nextDouble() * load));
    job.due(due);
    if (has(Trait.WAITS_AND_AFTER) && number > 0 && random.nextInt(4) == 0) {
      job.after(random.nextInt(number));
    }
    if (pinned) {
      builder.pin(Pin.at(operations, 400 + 10 * random.nextInt(20)));
    } else if (has(Trait.PINS_AND_DEADLINES) && random.nextInt(3) == 0) {
      job.deadline(shifts.endOfWork(due, load / 3));
    }
    operations += steps;
  }

  private StepBuilder addStep(JobBuilder job, int centre, long duration, boolean runs) {
    List<Demand> needs = centre < demands.size() ? List.of(demands.get(centre)) : List.of();
    long lot = has(Trait.TRANSFER) && random.nextInt(4) > 0 ? duration / 4 : Problem.MAX_TIME;
    List<Integer> machines = centres.get(centre);
    StepBuilder step = job.step(new Choice(machines.get(0), duration, needs, lot, lot));
    for (int machine : runs ? List.<Integer>of() : machines.subList(1, machines.size())) {
      step.or(new Choice(machine, centre % 2 == 0 ? duration : duration * 5 / 4, needs, lot, lot));
    }
    if (runs) {
      step.running(0);
    } else if (has(Trait.WITHIN) && random.nextBoolean()) {
      step.lag(new Lag(1, 0, OptionalLong.of(30L * random.nextInt(3))));
    } else if (has(Trait.WAITS_AND_AFTER) && random.nextInt(3) == 0) {
      step.waitAfter(30 + random.nextInt(120));
    }
    return step;
  }
}
