package org.shopwright.language.translation;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.function.ToLongFunction;
import org.shopwright.engine.problem.Choice;
import org.shopwright.engine.problem.Demand;
import org.shopwright.language.model.Declarations;
import org.shopwright.language.model.StepRun;
import org.shopwright.language.model.Times;
import org.shopwright.language.shop.MachineDeclaration;
import org.shopwright.language.shop.StateName;
import org.shopwright.language.shop.Step;
import org.shopwright.language.shop.StepOption;

/** The working time, people and tools that a step still needs, given its progress. */
record RemainingWork(
    Times times,
    SourceMap map,
    RunMachines machines,
    RunPeople people,
    DemandTranslator demands,
    Attendance attendance,
    TransferLots lots) {
  /**
   * How a step that is under way goes on.
   *
   * @param overrun by how much it has outlasted its time, if only its start says how far it is
   * @param unstaffed whether its line names people who cannot go on with it
   */
  record Rest(List<Choice> choices, long overrun, boolean unstaffed) {}

  /**
   * When a step's first lot was done, if it hands on lots and has. {@code left} is one of its
   * choices.
   */
  OptionalLong firstLotDone(Step step, long pieces, List<StepRun> runs, Choice left) {
    MachineDeclaration machine = map.machine(left.machine());
    StepOption option =
        step.getOptions().stream()
            .filter(it -> Declarations.machinesOf(it.getStation()).contains(machine))
            .findFirst()
            .orElse(step.getOptions().get(0));
    return lots.firstLotDone(left, option, pieces, runs);
  }

  /** The ways in which an unfinished step can go on. */
  List<Choice> of(Step step, long pieces, List<StepRun> runs) {
    return !runs.isEmpty() && runs.get(runs.size() - 1).is(StateName.STARTED)
        ? underWay(step, pieces, runs).choices()
        : choices(step, pieces, runs);
  }

  /** For a step whose last line says that it is started. */
  Rest underWay(Step step, long pieces, List<StepRun> runs) {
    StepRun last = runs.get(runs.size() - 1);
    Map<StepOption, Choice> listed =
        choicesOn(machines.of(last).orElseThrow(), step, afterStops(pieces, runs));
    Map<StepOption, Choice> staffed = people.narrow(last, listed);
    List<Choice> rests = new ArrayList<>();
    long overrun = 0;
    for (Map.Entry<StepOption, Choice> way : (staffed.isEmpty() ? listed : staffed).entrySet()) {
      long rest = rest(way.getKey(), way.getValue(), pieces, last);
      overrun = Math.max(overrun, -rest);
      rests.add(lots.of(shrunk(way.getValue(), Math.max(0, rest)), way.getKey(), pieces, runs));
    }
    return new Rest(
        quickest(rests), overrun, staffed.isEmpty() && !last.line().getParticipants().isEmpty());
  }

  /** How much of a step is made after these runs, from 0 to 1. */
  double madeShare(Step step, long pieces, List<StepRun> runs) {
    StepRun last = runs.get(runs.size() - 1);
    if (last.is(StateName.DONE)) {
      return 1;
    }
    if (last.made().isPresent()) {
      return (double) last.made().getAsLong() / pieces;
    }
    if (last.is(StateName.STOPPED) && !last.isMeasured()) {
      return runs.size() == 1 ? 0 : madeShare(step, pieces, runs.subList(0, runs.size() - 1));
    }
    int machine = machines.of(last).map(map::index).orElse(-1);
    long whole = on(machine, of(step, pieces, List.of()));
    return whole == 0 ? 0 : Math.max(0, 1 - (double) on(machine, of(step, pieces, runs)) / whole);
  }

  /** Of choices with the same machine and demands, the one with the shorter time. */
  static List<Choice> quickest(List<Choice> choices) {
    if (choices.size() == 1) {
      return choices;
    }
    Map<Choice, Choice> distinct = new LinkedHashMap<>();
    for (Choice choice : choices) {
      distinct.merge(
          new Choice(choice.machine(), 0, choice.demands()),
          choice,
          (one, other) -> other.duration() < one.duration() ? other : one);
    }
    return List.copyOf(distinct.values());
  }

  /** Negative if the step has outlasted its time. */
  private long rest(StepOption option, Choice whole, long pieces, StepRun run) {
    if (run.isMeasured()) {
      return run.left().orElseGet(() -> unmade(option, pieces, run.made().getAsLong()));
    }
    long now = times.now().orElseThrow();
    return whole.duration() - attendance.work(whole, run.start().orElse(now), now);
  }

  /** What is needed only at first shrinks by the work that is done. */
  private static Choice shrunk(Choice whole, long rest) {
    long done = Math.max(0, whole.duration() - rest);
    List<Demand> left = new ArrayList<>();
    for (Demand demand : whole.demands()) {
      if (Staffing.length(demand) > done) {
        left.add(
            new Demand(
                demand.candidates(),
                demand.count(),
                demand.first().stream().map(first -> first - done).findFirst()));
      }
    }
    return new Choice(whole.machine(), rest, left);
  }

  /** What the last stop that says how far it came has left over; without one, the whole step. */
  private ToLongFunction<StepOption> afterStops(long pieces, List<StepRun> runs) {
    for (int index = runs.size() - 1; index >= 0; index--) {
      StepRun run = runs.get(index);
      if (run.is(StateName.STOPPED) && run.isMeasured()) {
        return option ->
            run.left().orElseGet(() -> times.of(option, pieces - run.made().getAsLong()));
      }
    }
    return option -> times.of(option, pieces);
  }

  /** Without a time per piece, each piece takes an equal share of the step's time. */
  private long unmade(StepOption option, long pieces, long made) {
    if (option.getPerPiece() != null) {
      return times.of(option).variable(pieces - made);
    }
    return BigDecimal.valueOf(times.of(option, pieces))
        .multiply(BigDecimal.valueOf(pieces - made))
        .divide(BigDecimal.valueOf(pieces), 0, RoundingMode.CEILING)
        .longValueExact();
  }

  /** On a machine that the step does not list, it takes as long as on its quickest. */
  private static long on(int machine, List<Choice> choices) {
    boolean listed = choices.stream().anyMatch(choice -> choice.machine() == machine);
    return choices.stream()
        .filter(choice -> !listed || choice.machine() == machine)
        .mapToLong(Choice::duration)
        .min()
        .orElseThrow();
  }

  /** On a machine that the step does not list, any of its options may be meant. */
  private Map<StepOption, Choice> choicesOn(
      MachineDeclaration machine, Step step, ToLongFunction<StepOption> time) {
    boolean listed = Declarations.machinesOf(step).contains(machine);
    Map<StepOption, Choice> choices = new LinkedHashMap<>();
    for (StepOption option : step.getOptions()) {
      if (!listed || Declarations.machinesOf(option.getStation()).contains(machine)) {
        choices.put(
            option,
            new Choice(map.index(machine), time.applyAsLong(option), demands.of(option, machine)));
      }
    }
    return choices;
  }

  private List<Choice> choices(Step step, long pieces, List<StepRun> runs) {
    ToLongFunction<StepOption> time = afterStops(pieces, runs);
    List<Choice> choices = new ArrayList<>();
    for (StepOption option : step.getOptions()) {
      long duration = time.applyAsLong(option);
      for (MachineDeclaration machine : Declarations.machinesOf(option.getStation())) {
        Choice whole = new Choice(map.index(machine), duration, demands.of(option, machine));
        choices.add(lots.of(whole, option, pieces, runs));
      }
    }
    return quickest(choices);
  }
}
