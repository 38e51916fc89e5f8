package org.shopwright.engine.internal.proof.model;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;
import org.shopwright.engine.internal.proof.model.ProofStep.StepLink;
import org.shopwright.engine.internal.proof.model.ProofStep.TimeLimits;
import org.shopwright.engine.problem.Job;
import org.shopwright.engine.problem.Lag;
import org.shopwright.engine.problem.Operation;
import org.shopwright.engine.problem.Pin;
import org.shopwright.engine.problem.Problem;
import org.shopwright.engine.result.HardRule.RuleKind;

/** Reads the steps that some premises keep, each after all that it follows. */
final class KeptSteps {
  private final ModeCatalog catalog;
  private final Problem problem;
  private final Premises premises;
  private final Map<Integer, Pin> pins = new HashMap<>();
  private final Map<Integer, Integer> places = new HashMap<>();
  private final List<ProofStep> steps = new ArrayList<>();

  private KeptSteps(ModeCatalog catalog, Premises premises) {
    this.catalog = catalog;
    this.premises = premises;
    problem = catalog.problem();
    for (Pin pin : problem.pins()) {
      if (premises.steps().get(pin.operation()) && premises.holds(RuleKind.PIN, pin.operation())) {
        pins.put(pin.operation(), pin);
      }
    }
  }

  /** Returns nothing if a step has too many modes. */
  static Optional<List<ProofStep>> read(ModeCatalog catalog, Premises premises) {
    List<Operation> kept =
        premises.steps().stream().mapToObj(catalog.problem().operations()::get).toList();
    if (kept.stream().anyMatch(it -> catalog.modes(it).isEmpty())) {
      return Optional.empty();
    }
    KeptSteps reader = new KeptSteps(catalog, premises);
    kept.forEach(reader::placeOf);
    return Optional.of(reader.steps);
  }

  private int placeOf(Operation operation) {
    Integer known = places.get(operation.index());
    if (known != null) {
      return known;
    }
    Job job = problem.jobs().get(operation.job());
    List<StepLink> links = links(job, operation);
    Pin pin = pins.get(operation.index());
    TimeLimits starts = starts(job, operation, pin);
    TimeLimits ends = ends(job, operation, pin);
    List<StepMode> modes = new ArrayList<>();
    for (StepMode mode : catalog.modes(operation).orElseThrow()) {
      if ((pin == null || pin.machine().orElse(mode.machine()) == mode.machine())
          && fits(mode, starts, ends)) {
        modes.add(mode);
      }
    }
    int turn = operation.isRunning() ? problem.running().indexOf(operation) : -1;
    places.put(operation.index(), steps.size());
    steps.add(new ProofStep(steps.size(), operation, job, modes, links, starts, ends, turn));
    return steps.size() - 1;
  }

  /** A step ends later than its own work if it shares a load with a longer one. */
  private boolean fits(StepMode mode, TimeLimits starts, TimeLimits ends) {
    boolean loads = problem.machines().get(mode.machine()).batch().isPresent();
    TimeMap end = mode.profile().end();
    return mode.profile().start().apply(starts.first()) <= starts.last()
        && end.apply(starts.first()) <= ends.last()
        && (loads || ends.first() == 0 || end.apply(starts.last()) >= ends.first());
  }

  private List<StepLink> links(Job job, Operation operation) {
    List<StepLink> links = new ArrayList<>();
    for (int other : operation == job.first() ? job.after() : List.<Integer>of()) {
      Operation last = problem.jobs().get(other).last();
      if (premises.steps().get(last.index())) {
        links.add(new StepLink(placeOf(last), last.waitAfter(), TimeMap.NEVER, false));
      }
    }
    for (Operation earlier : job.operations().subList(0, operation.index() - job.first().index())) {
      int ahead = operation.index() - earlier.index();
      Lag own = ahead == 1 ? new Lag(1, 0, OptionalLong.empty()) : null;
      for (Lag lag : earlier.lags()) {
        own = lag.ahead() == ahead ? lag : own;
      }
      if (own != null) {
        boolean tied =
            own.greatest().isPresent() && premises.holds(RuleKind.GREATEST_LAG, earlier.index());
        links.add(
            new StepLink(
                placeOf(earlier),
                own.least(),
                tied ? own.greatest().getAsLong() : TimeMap.NEVER,
                ahead == 1 && earlier.overlapsNext()));
      }
    }
    return links;
  }

  private TimeLimits starts(Job job, Operation operation, @Nullable Pin pin) {
    long first =
        Math.max(
            problem.notBefore(operation.index()),
            Math.max(job.release(), job.resumption().earliest()));
    long last = Problem.MAX_TIME;
    if (operation == job.first()) {
      for (int other : job.after()) {
        if (!premises.steps().get(problem.jobs().get(other).last().index())) {
          first = Math.max(first, catalog.earliest().jobEnd(other));
        }
      }
      if (job.resumption().latest().isPresent()
          && premises.holds(RuleKind.RESUMPTION, job.index())) {
        last = Math.min(last, job.resumption().latest().getAsLong());
      }
    }
    if (pin != null) {
      first = Math.max(first, pin.start());
      last = premises.movable() == operation.index() ? last : Math.min(last, pin.start());
    }
    return new TimeLimits(first, last);
  }

  private TimeLimits ends(Job job, Operation operation, @Nullable Pin pin) {
    long first = 0;
    long last = Problem.MAX_TIME;
    if (operation == job.last()) {
      if (job.deadline().isPresent() && premises.holds(RuleKind.DEADLINE, job.index())) {
        last = job.deadline().getAsLong();
      }
      if (premises.onTime().get(job.index())) {
        last = Math.min(last, job.due().orElse(last));
      }
      last -= operation.waitAfter();
    }
    if (pin != null && pin.end().isPresent() && premises.movable() != operation.index()) {
      first = pin.end().getAsLong();
      last = Math.min(last, first);
    }
    return new TimeLimits(first, last);
  }
}
