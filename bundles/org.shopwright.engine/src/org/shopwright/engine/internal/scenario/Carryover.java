package org.shopwright.engine.internal.scenario;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.shopwright.engine.internal.baseline.BaselineMatch;
import org.shopwright.engine.internal.baseline.BaselineReplay;
import org.shopwright.engine.internal.baseline.FittingKeys;
import org.shopwright.engine.internal.serial.Rebooking;
import org.shopwright.engine.internal.tied.TiedSearch;
import org.shopwright.engine.internal.units.UnitRepair;
import org.shopwright.engine.problem.Choice;
import org.shopwright.engine.problem.Demand;
import org.shopwright.engine.problem.Job;
import org.shopwright.engine.problem.Operation;
import org.shopwright.engine.problem.Problem;
import org.shopwright.engine.result.Baseline;
import org.shopwright.engine.result.Schedule;

/** One shop's schedule in another shop that differs from it, without any search. */
public final class Carryover {
  private final Schedule source;
  private final Problem problem;
  private final BaselineMatch match;
  private @Nullable Rebooking rebooking;

  /** Prepares for a problem without errors. Steps that start within the freeze keep their turn. */
  public Carryover(Schedule source, Problem problem, long freeze) {
    this.source = source;
    this.problem = problem;
    match = new BaselineMatch(problem, Baseline.of(source).afterEdit(), freeze);
  }

  /** Returns where the source has each of the problem's steps. */
  public BaselineMatch match() {
    return match;
  }

  /** Returns the schedule with the very same times, if that is still valid. */
  public Optional<Schedule> unchanged() {
    return BaselineReplay.of(match).filter(ValidSchedules::isValid);
  }

  /**
   * Returns the schedule with the same turns on every machine, and with the times that follow from
   * them. Only where that comes out worse than the source may steps also move into gaps.
   */
  public Optional<Schedule> retimed() {
    Optional<Schedule> best =
        UnitRepair.of(match).flatMap(UnitRepair::fitted).flatMap(ValidSchedules::of);
    long[] keys = FittingKeys.of(match, op -> FittingKeys.justInTime(problem, op, 2));
    // Units hold their people through a pause, which can lose what the source had gained.
    if (!isAsGood(best) || !problem.resources().isEmpty()) {
      best = ValidSchedules.better(best, ValidSchedules.of(rebooking().inTurn(keys, op -> false)));
    }
    if (!isAsGood(best)) {
      best = ValidSchedules.better(best, inTiedSequences());
    }
    if (!isAsGood(best) && !match.freezesAny()) {
      best = ValidSchedules.better(best, ValidSchedules.of(rebooking().intoGaps(keys)));
    }
    return best;
  }

  /**
   * Returns the schedule in which each step that has a new machine or person to choose from takes
   * the one that lets it end first; empty if there is no such step.
   */
  public Optional<Schedule> usingNewChoices() {
    Set<String> had = new HashSet<>();
    source.problem().machines().forEach(it -> had.add(it.name()));
    source.problem().resources().forEach(it -> had.add(it.name()));
    IntPredicate offered =
        op -> !match.frozen[op] && !had.containsAll(namesFor(problem.operations().get(op)));
    return IntStream.range(0, match.known.length).noneMatch(offered)
        ? Optional.empty()
        : ValidSchedules.of(rebooking().inTurn(FittingKeys.of(match, op -> 0), offered));
  }

  /**
   * Returns the schedule in which the jobs that have another due date or weight are fitted in anew;
   * empty if there are none.
   */
  public Optional<Schedule> withChangedJobsRefitted() {
    Baseline whole = Baseline.of(source);
    Set<String> changed = new HashSet<>();
    for (Job job : problem.jobs()) {
      if (!match.frozen[job.first().index()] && !job.first().isRunning()) {
        whole
            .job(job.name())
            .filter(it -> !it.due().equals(job.due()) || it.weight() != job.weight())
            .ifPresent(it -> changed.add(it.name()));
      }
    }
    if (changed.isEmpty()) {
      return Optional.empty();
    }
    Baseline rest =
        Baseline.of(whole.jobs().stream().filter(it -> !changed.contains(it.name())).toList());
    BaselineMatch others = new BaselineMatch(problem, rest, match.frozenUntil - problem.now());
    return UnitRepair.of(others).flatMap(UnitRepair::fitted).flatMap(ValidSchedules::of);
  }

  private List<String> namesFor(Operation step) {
    List<String> names = new ArrayList<>();
    for (Choice choice : step.choices()) {
      names.add(problem.machines().get(choice.machine()).name());
      for (Demand demand : choice.demands()) {
        demand.candidates().forEach(it -> names.add(problem.resources().get(it).name()));
      }
    }
    return names;
  }

  private Optional<Schedule> inTiedSequences() {
    return BaselineReplay.of(match)
        .flatMap(planned -> TiedSearch.of(problem).flatMap(tied -> tied.leftShifted(planned)))
        .flatMap(ValidSchedules::of);
  }

  private boolean isAsGood(Optional<Schedule> carried) {
    return carried.filter(it -> !source.beats(it)).isPresent();
  }

  private Rebooking rebooking() {
    Rebooking known = rebooking;
    if (known == null) {
      known = new Rebooking(match);
      rebooking = known;
    }
    return known;
  }
}
