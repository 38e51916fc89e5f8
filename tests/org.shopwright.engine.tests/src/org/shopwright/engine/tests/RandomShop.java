package org.shopwright.engine.tests;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.shopwright.engine.problem.Changeovers;
import org.shopwright.engine.problem.Interval;
import org.shopwright.engine.problem.JobBuilder;
import org.shopwright.engine.problem.Objective;
import org.shopwright.engine.problem.Operation;
import org.shopwright.engine.problem.Option;
import org.shopwright.engine.problem.Pin;
import org.shopwright.engine.problem.Problem;
import org.shopwright.engine.problem.ProblemBuilder;
import org.shopwright.engine.problem.StepBuilder;
import org.shopwright.engine.problem.WorkingTime;
import org.shopwright.engine.result.Schedule;

/** A seeded shop that mixes a random choice of the language's features, and a schedule for it. */
final class RandomShop {
  enum Feature {
    CALENDARS,
    DOWNTIME,
    NONSTOP,
    CHANGEOVERS,
    OVERRIDES,
    ALTERNATIVES,
    ZERO_DURATIONS,
    DUE_DATES,
    RELEASES,
    AFTER,
    WAITS,
    PINS
  }

  private static final int LONGEST_STEP = 5;
  private static final List<String> FAMILIES = List.of("red", "green", "blue");

  private final Random random;
  private final Set<Feature> features = EnumSet.noneOf(Feature.class);
  private final ProblemBuilder builder = Problem.builder();
  private final int machines;
  private final int horizon;
  private final Draft witness;

  RandomShop(long seed, int operations) {
    // Neighbouring seeds give java.util.Random alike first numbers.
    random = new Random(seed * 0x9E3779B97F4A7C15L);
    double richness = random.nextInt(4) / 4.0;
    for (Feature feature : Feature.values()) {
      if (random.nextDouble() < (feature == Feature.DUE_DATES ? 0.7 : richness)) {
        features.add(feature);
      }
    }
    machines = 1 + random.nextInt(Math.min(8, 2 + operations / 6));
    horizon = 6 + 4 * operations / machines;
    IntStream.range(0, machines).forEach(m -> builder.machine("M" + m, hours(), changeovers()));
    addJobs(operations);
    builder.minimize(random.nextBoolean() ? Objective.MAKESPAN : Objective.TARDINESS);
    witness = scheduleAtRandom(builder.build());
  }

  /** Returns a shop that has a valid schedule. */
  Problem problem() {
    return builder.build();
  }

  /** Returns a valid schedule that no solver made. */
  Schedule witness() {
    return Schedule.of(problem(), witness.sequences(), witness.starts, witness.ends);
  }

  /** Adds pins near where the witness has their steps, which may or may not be possible. */
  Problem withCarelessPins() {
    Problem before = problem();
    for (Operation operation : before.operations()) {
      int index = operation.index();
      if (before.pins().stream().noneMatch(pin -> pin.operation() == index) && oneIn(2)) {
        long shift = oneIn(2) ? 0 : random.nextInt(7) - 4;
        pin(index, anyOf(operation.options()), witness.starts[index] + shift, witness.ends[index]);
      }
    }
    return problem();
  }

  private WorkingTime hours() {
    WorkingTime time = WorkingTime.ALWAYS;
    if (uses(Feature.CALENDARS)) {
      int first = random.nextInt(12);
      int second = random.nextInt(12);
      Interval full = new Interval(first, first + LONGEST_STEP + random.nextInt(3));
      time = WorkingTime.repeating(12, List.of(full, new Interval(second, second + 2)));
    }
    for (int i = 0; i < 3 && uses(Feature.DOWNTIME); i++) {
      int start = random.nextInt(horizon);
      time = time.without(List.of(new Interval(start, start + 1 + random.nextInt(8))));
    }
    return time;
  }

  private Changeovers changeovers() {
    Map<Changeovers.Change, Long> overrides = new HashMap<>();
    for (String from : FAMILIES) {
      for (String to : FAMILIES) {
        if (!from.equals(to) && uses(Feature.OVERRIDES)) {
          overrides.put(new Changeovers.Change(from, to), oneIn(2) ? 0L : random.nextInt(10));
        }
      }
    }
    return Changeovers.of(uses(Feature.CHANGEOVERS) ? 1 + random.nextInt(3) : 0, overrides);
  }

  private void addJobs(int operations) {
    List<JobBuilder> jobs = new ArrayList<>();
    for (int left = operations; left > 0; ) {
      JobBuilder job = builder.job("J" + jobs.size());
      int steps = Math.min(left, 1 + random.nextInt(operations < 10 ? 3 : 6));
      IntStream.range(0, steps).forEach(step -> addStep(job, step == steps - 1));
      if (features.contains(Feature.DUE_DATES) && !oneIn(5)) {
        job.due(random.nextInt(horizon + 3 * steps) - 1).weight(random.nextInt(5));
      }
      if (uses(Feature.RELEASES)) {
        job.release(random.nextInt(horizon / 2));
      }
      jobs.add(job);
      left -= steps;
    }
    Collections.shuffle(jobs, random);
    for (int i = 1; i < jobs.size(); i++) {
      while (uses(Feature.AFTER) && oneIn(2)) {
        jobs.get(i).after(jobs.get(random.nextInt(i)).index());
      }
    }
  }

  /** A wait after a last step is left to {@link RandomPlant}. */
  private void addStep(JobBuilder job, boolean last) {
    int machine = random.nextInt(machines);
    StepBuilder step = job.step(machine, duration()).family(anyOf(FAMILIES));
    for (int i = 1; i < Math.min(3, machines) && uses(Feature.ALTERNATIVES); i++) {
      step.or((machine + i) % machines, duration());
    }
    if (uses(Feature.NONSTOP)) {
      step.nonstop();
    }
    if (uses(Feature.WAITS)) {
      step.waitAfter(random.nextInt(5) * (last ? 0 : 1));
    }
  }

  private int duration() {
    return uses(Feature.ZERO_DURATIONS) && oneIn(2) ? 0 : 1 + random.nextInt(LONGEST_STEP);
  }

  private Draft scheduleAtRandom(Problem unpinned) {
    Draft draft = new Draft(unpinned);
    int pinEvery = 1 + random.nextInt(8);
    while (!draft.isComplete()) {
      Operation operation = anyOf(draft.available());
      Option option = anyOf(operation.options());
      boolean pinned = features.contains(Feature.PINS) && oneIn(pinEvery);
      long start = draft.start(operation, option, 0);
      if (pinned) {
        start = draft.start(operation, option, start + random.nextInt(4));
      }
      draft.add(operation, option, start);
      if (pinned) {
        pin(operation.index(), option, start, draft.ends[operation.index()]);
      }
    }
    return draft;
  }

  private void pin(int operation, Option option, long start, long end) {
    Pin pin = Pin.at(operation, start);
    pin = oneIn(2) ? pin.on(option.machine()) : pin;
    builder.pin(oneIn(5) ? pin.until(end) : pin);
  }

  private boolean uses(Feature feature) {
    return features.contains(feature) && !oneIn(3);
  }

  private boolean oneIn(int odds) {
    return random.nextInt(odds) == 0;
  }

  private <T> T anyOf(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }
}
