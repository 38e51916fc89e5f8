package org.shopwright.language.translation;

import java.util.List;
import java.util.OptionalLong;
import java.util.stream.LongStream;
import org.shopwright.engine.Timing;
import org.shopwright.engine.problem.Choice;
import org.shopwright.engine.problem.Problem;
import org.shopwright.language.model.Declarations;
import org.shopwright.language.model.LinkedShop;
import org.shopwright.language.model.NumericValues;
import org.shopwright.language.model.StepRun;
import org.shopwright.language.model.StepTime;
import org.shopwright.language.shop.MachineList;
import org.shopwright.language.shop.ShopPackage.Literals;
import org.shopwright.language.shop.Step;
import org.shopwright.language.shop.StepOption;

/** How far a step with {@code transfer} may overlap the next, given its progress. */
record TransferLots(LinkedShop shop, Attendance attendance) {
  /**
   * Whether a step's pieces move on in more than one lot. A {@code within} shorter than the {@code
   * wait} is an error, which overlapping would hide from the engine.
   */
  boolean splits(Step step, long pieces) {
    return NumericValues.transfer(step) < pieces
        && shop.declarations().position(step) < Declarations.chainOf(step).size()
        && shop.times().of(step, Literals.STEP__WAIT)
            <= shop.times().optional(step, Literals.STEP__WITHIN).orElse(Long.MAX_VALUE);
  }

  /** Gives its lots to a choice, whose duration is the work that these runs have left. */
  Choice of(Choice choice, StepOption option, long pieces, List<StepRun> runs) {
    long first = choice.duration() - afterFirstLot(option, pieces, runs);
    return new Choice(
        choice.machine(),
        choice.duration(),
        choice.demands(),
        Math.max(0, first),
        lastLot(option, pieces));
  }

  /** When the first lot of a step was done, if it is. {@code choice} has what is left of it. */
  OptionalLong firstLotDone(Choice choice, StepOption option, long pieces, List<StepRun> runs) {
    Step step = (Step) option.eContainer();
    if (runs.isEmpty()
        || !splits(step, pieces)
        || choice.duration() > afterFirstLot(option, pieces, runs)) {
      return OptionalLong.empty();
    }
    StepRun last = runs.get(runs.size() - 1);
    StepTime time = shop.times().of(option);
    long first = time.total(NumericValues.transfer(step));
    long until = last.end().orElse(shop.times().present());
    if (runs.size() == 1 && !last.isMeasured() && last.start().orElse(-1) >= 0) {
      Timing timing =
          attendance.timing(new Choice(choice.machine(), first, choice.demands()), false);
      OptionalLong start = timing.firstStart(last.start().getAsLong());
      return OptionalLong.of(Math.min(until, timing.end(start.orElse(until)).orElse(until)));
    }
    // Counting back by the work since then ignores pauses, which errs on the late side.
    return OptionalLong.of(
        Math.max(
            -Problem.MAX_TIME,
            until - Math.max(0, time.total(pieces) - first - choice.duration())));
  }

  /** How long before the end of a finished step and its wait the next may start, on any machine. */
  long headStart(Step done, Step next, long pieces) {
    LongStream sending =
        done.getOptions().stream()
            .mapToLong(option -> takesLoads(option) ? 0 : afterFirstLot(option, pieces, List.of()));
    LongStream receiving =
        next.getOptions().stream()
            .mapToLong(
                option ->
                    takesLoads(option)
                        ? 0
                        : shop.times().of(option, pieces) - lastLot(option, pieces));
    return Math.max(0, LongStream.concat(sending, receiving).min().orElse(0));
  }

  private long afterFirstLot(StepOption option, long pieces, List<StepRun> runs) {
    Step step = (Step) option.eContainer();
    if (!splits(step, pieces)) {
      return 0;
    }
    long lot = NumericValues.transfer(step);
    long made = runs.stream().flatMapToLong(run -> run.made().stream()).max().orElse(0);
    StepTime time = shop.times().of(option);
    return made >= lot
        ? Problem.MAX_TIME
        : time.variable(pieces - made) - time.variable(lot - made);
  }

  /** Its own time for the last lot of the step before; all of it, unless that comes in lots. */
  private long lastLot(StepOption option, long pieces) {
    Step step = (Step) option.eContainer();
    int position = shop.declarations().position(step);
    Step before = position == 1 ? null : Declarations.chainOf(step).get(position - 2);
    if (before == null || option.getPerPiece() == null || !splits(before, pieces)) {
      return Problem.MAX_TIME;
    }
    return shop.times().of(option).variable((pieces - 1) % NumericValues.transfer(before) + 1);
  }

  private static boolean takesLoads(StepOption option) {
    return Declarations.machinesOf(option.getStation()).stream()
        .anyMatch(machine -> ((MachineList) machine.eContainer()).getBatch() != null);
  }
}
