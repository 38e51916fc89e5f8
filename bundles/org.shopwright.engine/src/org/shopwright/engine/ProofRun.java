package org.shopwright.engine;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.shopwright.engine.internal.diagnosis.GoalBounds;
import org.shopwright.engine.internal.proof.AnySchedule;
import org.shopwright.engine.internal.proof.ConflictSearch;
import org.shopwright.engine.internal.proof.Conflicts;
import org.shopwright.engine.internal.proof.OptimumProof;
import org.shopwright.engine.internal.proof.model.ModeCatalog;
import org.shopwright.engine.internal.proof.model.Premises;
import org.shopwright.engine.internal.proof.model.ProofShop;
import org.shopwright.engine.internal.support.WorkCounter;
import org.shopwright.engine.internal.transform.ScheduleTransfer;
import org.shopwright.engine.problem.Problem;
import org.shopwright.engine.result.HardRule;
import org.shopwright.engine.result.HardRule.RuleKind;
import org.shopwright.engine.result.RulesConflict;
import org.shopwright.engine.result.Schedule;
import org.shopwright.engine.result.Status;
import org.shopwright.engine.result.Violation;

/** Follows the search with an exact one, which proves or improves its result. */
final class ProofRun {
  /** Up to this many operations get the whole work; the share then falls with each further one. */
  private static final int SMALL = 32;

  private static final long WORK = 6 * WorkCounter.PER_SECOND / 10;

  /** The part of the time that is left that goes to the proof of a small shop, if that is more. */
  private static final double TIME_SHARE = 0.3;

  private final Problem declared;
  private final Problem solved;
  private final ScheduleTransfer toDeclared;
  private final ResultFactory results;
  private final RunLimits limits;
  private final Progress progress;

  /** Takes the problem as declared, and as the solvers see it. */
  ProofRun(
      Problem declared,
      Problem solved,
      ResultFactory results,
      RunLimits limits,
      Progress progress) {
    this.declared = declared;
    this.solved = solved;
    this.results = results;
    this.limits = limits;
    this.progress = progress;
    toDeclared = new ScheduleTransfer(solved, declared);
  }

  /** Tells whether a shop is small enough to be searched whole. */
  static boolean suits(Problem problem) {
    return problem.operations().size() <= AnySchedule.MOST_OPERATIONS;
  }

  /**
   * With {@code holdsStill}, a valid schedule stays as it is, and only its status and bounds
   * change.
   */
  SolverResult after(SolverResult searched, boolean holdsStill) {
    if (searched.status() == Status.OPTIMAL
        || searched.schedule().isEmpty()
        || limits.isCancelled()) {
      return searched;
    }
    if (searched.status() == Status.INVALID) {
      return findWayOrConflict(searched);
    }
    return suits(solved) && !limits.mustStop() ? prove(searched, holdsStill) : searched;
  }

  private long work() {
    double share = Math.pow(Math.min(1, (double) SMALL / solved.operations().size()), 2);
    double timed = limits.isTimed() ? TIME_SHARE * limits.nanosLeft() : 0;
    return (long) (share * Math.max(fixedWork(), timed));
  }

  private long fixedWork() {
    return (long) (limits.settings().workShare() * WORK);
  }

  private SolverResult prove(SolverResult searched, boolean holdsStill) {
    // A full plan is compared with the schedules that the shop could have without it.
    boolean fullPlan = ResultFactory.isFullPlan(solved);
    Premises premises =
        Premises.whole(solved).keeping(it -> !fullPlan || it.kind() != RuleKind.PIN);
    Optional<ProofShop> shop = ProofShop.of(new ModeCatalog(solved), premises);
    if (shop.isEmpty()) {
      return searched;
    }
    Schedule known = searched.schedule().orElseThrow();
    ProgressPublisher publisher =
        new ProgressPublisher(
            it -> results.resultOf(toDeclared.apply(it.schedule().get()), true, it.bounds()),
            holdsStill ? Progress.NONE : progress);
    OptimumProof proof =
        new OptimumProof(
            shop.get(),
            ScheduleTransfer.to(solved, known),
            searched.bounds(),
            new WorkCounter(limits::mustStop),
            better -> publisher.offer(new Incumbent(() -> better, true, searched.bounds())));
    boolean optimal = proof.run(work());
    boolean beaten = proof.best().beats(known);
    SolverResult result =
        beaten && !holdsStill
            ? results.resultOf(toDeclared.apply(proof.best()), true, Map.of())
            : searched;
    result = result.withBounds(proof.bounds());
    return optimal && !(beaten && holdsStill) ? result.provedOptimal() : result;
  }

  /** A planner needs this answer most, so it may overrun a time limit by the fixed work. */
  private SolverResult findWayOrConflict(SolverResult searched) {
    Set<Integer> missing = new TreeSet<>();
    ScheduleTransfer toSolved = new ScheduleTransfer(declared, solved);
    for (Violation violation : searched.violations()) {
      for (int operation : violation.isError() ? violation.operations() : List.<Integer>of()) {
        missing.add(solved.operations().get(toSolved.operation(operation)).job());
      }
    }
    ConflictSearch search =
        new ConflictSearch(
            new ModeCatalog(solved),
            suits(solved),
            new WorkCounter(limits::isCancelled),
            Math.max(fixedWork(), work()));
    List<List<HardRule>> conflicts =
        search.find(toSolved.apply(searched.schedule().orElseThrow()), missing);
    if (!conflicts.isEmpty()) {
      return searched.provedImpossible(conflicts.stream().map(this::asDeclared).toList());
    }
    return search
        .schedule()
        .map(it -> results.resultOf(toDeclared.apply(it), true, GoalBounds.of(solved, Map.of())))
        .map(found -> found.status() == Status.INVALID ? searched : after(found, false))
        .orElse(searched);
  }

  private RulesConflict asDeclared(List<HardRule> rules) {
    List<HardRule> carried = new ArrayList<>();
    for (HardRule rule : rules) {
      int index =
          switch (rule.kind()) {
            case PIN, GREATEST_LAG -> toDeclared.operation(rule.index());
            case DEADLINE, RESUMPTION ->
                declared
                    .operations()
                    .get(toDeclared.operation(rule.operation(solved).orElseThrow()))
                    .job();
            case FORBIDDEN_CHANGEOVERS -> toDeclared.machine(rule.index());
          };
      carried.add(new HardRule(rule.kind(), index, rule.earliest()));
    }
    return Conflicts.of(declared, carried);
  }
}
