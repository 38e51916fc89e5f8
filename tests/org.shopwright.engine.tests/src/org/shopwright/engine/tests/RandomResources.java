package org.shopwright.engine.tests;

import java.util.List;
import java.util.Random;
import java.util.function.Predicate;
import org.shopwright.engine.problem.Capacity;
import org.shopwright.engine.problem.Interval;
import org.shopwright.engine.problem.ProblemBuilder;
import org.shopwright.engine.problem.WorkingTime;

/** Gives a random shop its people and tools. */
record RandomResources(
    Random random,
    ProblemBuilder builder,
    RandomPresent present,
    Predicate<RandomPlant.Feature> features) {
  void add() {
    builder.people("Welder", List.of(new Capacity(1, shift())));
    builder.people("Ann", List.of(new Capacity(1, shift())));
    builder.people("Fitters", List.of(new Capacity(2, shift()), new Capacity(1, shift())));
    builder.tool("Die", new Capacity(1, oneIn(3) ? shift() : WorkingTime.ALWAYS));
    builder.tool("Pallet", new Capacity(2, oneIn(3) ? shift() : WorkingTime.ALWAYS));
    builder.people("Setter", List.of(new Capacity(1, WorkingTime.ALWAYS)));
  }

  private WorkingTime shift() {
    if (!features.test(RandomPlant.Feature.SHIFTS)) {
      return WorkingTime.ALWAYS;
    }
    int start = random.nextInt(12);
    int down = random.nextInt(20);
    WorkingTime time =
        WorkingTime.repeating(
                oneIn(4) ? 8 : 12, List.of(new Interval(start, start + 4 + random.nextInt(5))))
            .without(
                oneIn(2) ? List.of() : List.of(new Interval(down, down + 1 + random.nextInt(6))));
    return features.test(RandomPlant.Feature.OVERTIME) ? present.disturbed(time) : time;
  }

  private boolean oneIn(int odds) {
    return random.nextInt(odds) == 0;
  }
}
