package org.shopwright.engine.tests;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import org.shopwright.engine.problem.Changeovers;
import org.shopwright.engine.problem.Choice;
import org.shopwright.engine.problem.JobBuilder;
import org.shopwright.engine.problem.Machine;
import org.shopwright.engine.problem.Operation;
import org.shopwright.engine.problem.Problem;
import org.shopwright.engine.problem.ProblemBuilder;
import org.shopwright.engine.problem.StepBuilder;

/** Gives a random shop lots, loads, deadlines, last waits and forbidden changeovers. */
record RandomFlow(Random random, Set<RandomPlant.Feature> features) {
  /** Returns, for each machine, some changes that a schedule does not make. */
  Map<Integer, Set<Changeovers.Change>> avoidedBy(Problem problem, List<TickRun> runs) {
    Map<Integer, Set<Changeovers.Change>> avoided = new HashMap<>();
    List<String> families =
        Stream.concat(
                Stream.of("red", "black"), problem.operations().stream().map(Operation::family))
            .distinct()
            .limit(8)
            .toList();
    for (Machine machine : problem.machines()) {
      Set<Changeovers.Change> pairs = new HashSet<>();
      families.forEach(
          from ->
              families.stream()
                  .filter(any -> random.nextInt(3) == 0)
                  .forEach(to -> pairs.add(new Changeovers.Change(from, to))));
      pairs.removeAll(TickLoads.changes(machine, runs));
      avoided.put(machine.index(), pairs);
    }
    return avoided;
  }

  void mayTakeLoads(ProblemBuilder builder, int machine) {
    if (uses(RandomPlant.Feature.LOADS)) {
      builder.batch(machine, 2 + random.nextInt(4));
    }
  }

  Choice withLots(Choice whole) {
    return uses(RandomPlant.Feature.LOTS)
        ? new Choice(
            whole.machine(),
            whole.duration(),
            whole.demands(),
            1 + random.nextInt(2),
            1 + random.nextInt(2))
        : whole;
  }

  /** Tells whether the step after a running one runs too. */
  boolean runsOn() {
    return uses(RandomPlant.Feature.LOTS);
  }

  void complete(StepBuilder step, boolean runs, boolean last) {
    step.pieces(1 + random.nextInt(3));
    if (features.contains(RandomPlant.Feature.LOADS) && random.nextBoolean()) {
      step.family("red");
    }
    if (runs && uses(RandomPlant.Feature.LOTS) && random.nextBoolean()) {
      step.firstLotDone(-random.nextInt(3));
    }
    if (last) {
      step.waitAfter(uses(RandomPlant.Feature.LAST_WAITS) ? random.nextInt(6) : 0);
    }
  }

  /** May set a deadline that lies at most so far before a job's end. */
  void maySetDeadline(JobBuilder job, long end, int earlier) {
    if (uses(RandomPlant.Feature.DEADLINES)) {
      job.deadline(end - earlier + random.nextInt(4));
    }
  }

  private boolean uses(RandomPlant.Feature feature) {
    return features.contains(feature) && random.nextInt(3) > 0;
  }
}
