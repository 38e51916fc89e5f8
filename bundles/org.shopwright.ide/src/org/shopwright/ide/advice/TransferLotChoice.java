package org.shopwright.ide.advice;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.shopwright.engine.problem.Operation;
import org.shopwright.engine.problem.Problem;
import org.shopwright.engine.result.Schedule;
import org.shopwright.ide.advice.DelayChains.ChainStep;
import org.shopwright.language.Analysis;
import org.shopwright.language.model.Declarations;
import org.shopwright.language.shop.MachineList;
import org.shopwright.language.shop.Named;
import org.shopwright.language.shop.Step;
import org.shopwright.language.translation.SourceMap;

/**
 * A transfer lot, where a step on the chain of a late job waits for all pieces of the one before.
 */
final class TransferLotChoice {
  private static final int CHOICE = 4;

  /** A job is split into about so many lots, of a size that is easy to count. */
  private static final int LOTS = 4;

  private static final long[] ROUND_SIZES = {1, 2, 5};

  private TransferLotChoice() {}

  /** Returns the most helpful lot. */
  static List<Trial> of(Trials trials, List<ChainStep> chains) {
    Schedule schedule = trials.schedule();
    Problem problem = schedule.problem();
    SourceMap map = trials.shop().sourceMap().orElseThrow();
    Map<Step, Double> blame = new LinkedHashMap<>();
    Map<Step, Long> pieces = new HashMap<>();
    for (ChainStep link : chains) {
      int op = link.op();
      Operation waiting = problem.operations().get(op);
      long quantity = trials.shop().context().quantity(waiting.job());
      if (!link.queued()
          && link.blocker() != DelayChains.NONE
          && waiting != problem.jobs().get(waiting.job()).first()
          && quantity > 1
          && canOverlap(map.step(op - 1), map.step(op))) {
        long overlap = Math.min(schedule.workingTime(op - 1), schedule.workingTime(op));
        blame.merge(map.step(op - 1), link.pressure() * overlap, Double::sum);
        pieces.merge(map.step(op - 1), quantity, Math::min);
      }
    }
    List<Measure> measures =
        DelayChains.worst(blame, CHOICE).stream()
            .map(step -> measure(trials.shop(), step, lotSize(pieces.get(step))))
            .toList();
    return trials.helpful(measures).stream().limit(1).toList();
  }

  private static boolean canOverlap(Step first, Step second) {
    return first.getTransfer() == null
        && Stream.of(first, second)
            .flatMap(it -> it.getOptions().stream())
            .allMatch(
                it ->
                    it.getPerPiece() != null
                        && Declarations.machinesOf(it.getStation()).stream()
                            .allMatch(
                                machine ->
                                    ((MachineList) machine.eContainer()).getBatch() == null));
  }

  private static long lotSize(long pieces) {
    long size = 1;
    for (long power = 1; power * LOTS <= pieces; power *= 10) {
      for (long round : ROUND_SIZES) {
        size = round * power * LOTS <= pieces ? round * power : size;
      }
    }
    return size;
  }

  private static Measure measure(Analysis shop, Step step, long size) {
    ScenarioText text = new ScenarioText(shop);
    text.append(step, " transfer " + size);
    String chain = ((Named) step.eContainer()).getName();
    String name =
        step.getName() == null
            ? Integer.toString(shop.declarations().position(step))
            : step.getName();
    return new Measure(
        Measure.Effort.TRANSFER_LOT,
        "Transfer lots for " + chain,
        "Handing " + chain + " on in lots of " + size + " after step " + name,
        text.declarations());
  }
}
