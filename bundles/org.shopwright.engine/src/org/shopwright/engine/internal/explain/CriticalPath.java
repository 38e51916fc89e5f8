package org.shopwright.engine.internal.explain;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.shopwright.engine.internal.check.Link;
import org.shopwright.engine.internal.check.LoadedSteps;
import org.shopwright.engine.internal.check.Precedence;
import org.shopwright.engine.result.Schedule;

/** Walks back from the last operation to end, always to the one that decided the start. */
final class CriticalPath {
  private static final int NONE = -1;

  private final Schedule schedule;
  private final Precedence precedence;
  private final ResourceWaits waits;
  private final BitSet visited = new BitSet();

  private CriticalPath(Schedule schedule, Precedence precedence, ResourceWaits waits) {
    this.schedule = schedule;
    this.precedence = precedence;
    this.waits = waits;
  }

  /** Returns the chain, earliest first. */
  static List<Integer> of(Schedule schedule, Precedence precedence, ResourceWaits waits) {
    return new CriticalPath(schedule, precedence, waits).walk();
  }

  private List<Integer> walk() {
    int operation =
        schedule.problem().jobs().stream()
            .filter(job -> schedule.jobEnd(job.index()) == schedule.makespan())
            .mapToInt(job -> job.last().index())
            .max()
            .orElse(NONE);
    List<Integer> path = new ArrayList<>();
    for (; operation != NONE && !visited.get(operation); operation = heldUpBy(operation)) {
      visited.set(operation);
      path.add(operation);
    }
    Collections.reverse(path);
    return List.copyOf(path);
  }

  /** Returns the operation that decides this one's start; none for a release or a pin. */
  private int heldUpBy(int operation) {
    int lastToArrive =
        Collections.max(
            schedule.batchOf(operation), Comparator.comparingLong(precedence::jobReady));
    long jobReady = precedence.jobReady(lastToArrive);
    long machineReady = precedence.machineReady(operation);
    ResourceWaits.Delays found =
        waits.of(LoadedSteps.leadOf(schedule, operation), Math.max(jobReady, machineReady));
    if (found.freeFrom() < schedule.start(operation)) {
      return NONE;
    }
    if (!found.delays().isEmpty()) {
      return found.delays().get(found.delays().size() - 1).holders().get(0);
    }
    int onMachine = machineReady < jobReady ? NONE : precedence.previousOnMachine(operation);
    for (Link link : precedence.into(lastToArrive)) {
      boolean decides = machineReady <= jobReady && precedence.readyBy(link) == jobReady;
      // A step tied to this one may have been timed to suit it; then the machine is the cause.
      if (decides && (onMachine == NONE || link.greatest().isEmpty())) {
        return link.from();
      }
    }
    return onMachine;
  }
}
