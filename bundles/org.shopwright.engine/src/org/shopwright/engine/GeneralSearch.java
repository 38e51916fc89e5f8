package org.shopwright.engine;

import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.BiConsumer;
import java.util.function.DoubleFunction;
import org.shopwright.engine.internal.packing.PackingSearch;
import org.shopwright.engine.internal.search.Budget;
import org.shopwright.engine.internal.serial.ListSolution;
import org.shopwright.engine.internal.serial.SerialSearch;
import org.shopwright.engine.internal.tied.TiedSearch;
import org.shopwright.engine.internal.timing.RankedSolution;
import org.shopwright.engine.internal.transform.FlowRules;
import org.shopwright.engine.internal.transform.Relaxation;
import org.shopwright.engine.internal.units.UnitRun;
import org.shopwright.engine.internal.units.UnitSearch;
import org.shopwright.engine.internal.units.UnitSolution;
import org.shopwright.engine.problem.Goal;
import org.shopwright.engine.problem.Objective;
import org.shopwright.engine.problem.Problem;
import org.shopwright.engine.result.Schedule;

/**
 * One search on the general path. It shares the budget out among the methods that suit the shop.
 */
final class GeneralSearch {
  /** Up to this many operations, annealing lists finds the best schedule without help. */
  private static final int TINY = 10;

  /** Up to this many it still gets a share, as it alone lets people work in each other's pauses. */
  private static final int SMALL = 50;

  /** Above this many, inserting tied jobs is too slow to sort an order book out alone. */
  private static final int ORDER_BOOK = 500;

  // The shares of the fixed work, and of the time that is left after it.
  private static final double GUIDE_SHARE = 0.3;
  private static final double DISPATCH_SHARE = 0.15;
  private static final double UNITS_SHARE = 0.85;
  private static final double PACKING_SHARE = 0.75;
  private static final double LISTS_SHARE = 0.3;
  private static final double PROOF_SHARE = 0.3;
  private static final double BEFORE_TIED_SHARE = 0.5;

  /**
   * Where the relaxed problem is all but the true one, the other methods only finish its schedule.
   */
  private static final double FINISHING_SHARE = 0.2;

  /** The relaxed problem is worth more time if its best is within this factor of the true best. */
  private static final double TELLING_RELAXATION = 1.04;

  private final Problem problem;
  private final SerialSearch lists;
  private final Optional<UnitSearch> units;
  private final Optional<PackingSearch> packing;
  private final Optional<TiedSearch> tied;
  private final RunLimits limits;
  private final ProgressPublisher publisher;
  private final int size;
  private final IncumbentCache<RankedSolution> incumbents = new IncumbentCache<>(this::incumbent);
  private final Map<Goal, Long> bounds = new EnumMap<>(Goal.class);
  private RankedSolution best;
  private Optional<Schedule> guide = Optional.empty();

  GeneralSearch(
      Problem problem,
      SerialSearch lists,
      RunLimits limits,
      ProgressPublisher publisher,
      Map<Goal, Long> known,
      ListSolution start) {
    this.problem = problem;
    this.lists = lists;
    this.limits = limits;
    this.publisher = publisher;
    size = problem.operations().size();
    bounds.putAll(known);
    best = start;
    publisher.offer(incumbents.of(start));
    tied = size > TINY ? TiedSearch.of(problem) : Optional.empty();
    boolean unitsHelp = tied.isEmpty() ? size > TINY : size > ORDER_BOOK && hasDueDatesFirst();
    units = unitsHelp ? UnitSearch.of(problem) : Optional.empty();
    packing = size > TINY ? PackingSearch.of(problem) : Optional.empty();
  }

  /** Searches just until every pin and lag is kept. */
  Incumbent meetPins() {
    long work = limits.work(size);
    units.ifPresent(
        it ->
            it.like(best)
                .ifPresent(start -> offer(it.improve(start, Map.of(), run(limits.budget(work))))));
    if (!best.isFeasible()) {
      offer(lists.improve(asList(), Map.of(), 1, nanosLeft(), this::offer));
    }
    return incumbent(best);
  }

  /**
   * The fixed work comes first in a timed run too, so that more time never gives a worse result.
   */
  Incumbent run() {
    offer(lists.orByRules(asList()));
    boolean close = Relaxation.isClose(problem) && problem.goals().size() == 2;
    if (size >= SMALL) {
      followGuide(limits.fixedWork(close || hasOnlyLists() ? 1 : GUIDE_SHARE));
    }
    boolean finishing =
        close
            && guide.isPresent()
            && best.isFeasible()
            && guide.get().value(Goal.TARDINESS) * TELLING_RELAXATION
                >= best.schedule().value(Goal.TARDINESS);
    long work = (long) ((finishing ? FINISHING_SHARE : 1) * limits.work(size));
    if (hasDueDatesFirst() && !finishing) {
      onUnits(
          (search, start) ->
              search
                  .dispatch(start, run(limits.budget((long) (DISPATCH_SHARE * work))))
                  .ifPresent(this::offer));
    }
    improve(share -> limits.budget((long) (share * work)), false);
    prove(limits.budget((long) (PROOF_SHARE * work)));
    if (limits.isTimed() && goesOn()) {
      Goal goal =
          problem.objective() == Objective.TARDINESS && best.costs()[1] > 0
              ? Goal.TARDINESS
              : Goal.MAKESPAN;
      if (guide
          .filter(
              it ->
                  hasOnlyLists()
                      || best.schedule().value(goal) <= TELLING_RELAXATION * it.value(goal))
          .isPresent()) {
        followGuide(limits.shareOfRest(finishing ? 1 - FINISHING_SHARE : GUIDE_SHARE));
      }
      prove(limits.restOfTime(publisher.nanosToJudge()).part(PROOF_SHARE));
      improve(share -> limits.restOfTime(publisher.nanosToJudge()).part(share), true);
    }
    return incumbent(best);
  }

  private void improve(DoubleFunction<Budget> budgets, boolean timed) {
    if (packing.isPresent() && goesOn()) {
      UnitRun run = run(budgets.apply(units.isPresent() ? PACKING_SHARE : 1));
      packing
          .get()
          .improve(
              best.schedule(),
              bounds.get(Goal.MAKESPAN),
              run.budget(),
              run.seed(),
              run.cancelled(),
              starts -> offer(lists.inOrderOf(starts)));
    }
    boolean listsToo =
        tied.isPresent()
            ? size < SMALL || !best.isFeasible()
            : packing.isEmpty() && (size < SMALL || units.flatMap(it -> it.like(best)).isEmpty());
    double unitsShare =
        tied.isPresent()
            ? BEFORE_TIED_SHARE
            : timed && !listsToo ? 1 : packing.isPresent() ? 1 - PACKING_SHARE : UNITS_SHARE;
    onUnits(
        (search, start) -> offer(search.improve(start, bounds, run(budgets.apply(unitsShare)))));
    if (best instanceof UnitSolution && !limits.mustStop()) {
      offer(asList());
    }
    if (tied.isPresent() && goesOn()) {
      double left = units.isPresent() && !timed ? 1 - BEFORE_TIED_SHARE : 1;
      listsToo |= !improveTied(budgets.apply(listsToo ? left * (1 - LISTS_SHARE) : left));
    }
    if (listsToo && goesOn()) {
      offer(
          lists.improve(
              asList(),
              bounds,
              limits.settings().workShare() * (hasOnlyLists() ? 1 : LISTS_SHARE),
              timed ? nanosLeft() : OptionalLong.empty(),
              this::offer));
    }
  }

  /** Tells whether that search found any schedule that misses nothing. */
  private boolean improveTied(Budget budget) {
    UnitRun run = run(budget);
    return tied.orElseThrow()
        .improve(best.schedule(), bounds, budget, run.seed(), run.cancelled(), this::offer);
  }

  private void prove(Budget budget) {
    if (tied.isPresent() && goesOn() && best.isFeasible()) {
      Schedule known = best.schedule();
      if (known.makespan() > bounds.get(Goal.MAKESPAN)) {
        tied.get()
            .prove(known, budget, limits::isCancelled, this::offer)
            .ifPresent(shortest -> bounds.put(Goal.MAKESPAN, shortest));
      }
    }
  }

  private boolean hasDueDatesFirst() {
    return problem.goals().get(0) != Goal.MAKESPAN
        && problem.jobs().stream().anyMatch(job -> job.due().isPresent());
  }

  private boolean hasOnlyLists() {
    return units.isEmpty() && packing.isEmpty() && tied.isEmpty();
  }

  private void onUnits(BiConsumer<UnitSearch, UnitSolution> method) {
    if (goesOn()) {
      units.ifPresent(search -> search.like(best).ifPresent(start -> method.accept(search, start)));
    }
  }

  /**
   * The fast path's search is stronger, and where resources are ample its schedule needs no
   * mending.
   */
  private void followGuide(RunLimits allowed) {
    if (!goesOn()) {
      return;
    }
    Problem relaxation = guide.map(Schedule::problem).orElseGet(() -> Relaxation.of(problem));
    Incumbent found =
        new MachineSequencePath(relaxation, allowed).search(guide, ProgressPublisher.silent());
    found.bounds().forEach((goal, value) -> bounds.merge(goal, value, Math::max));
    Schedule schedule = found.schedule().get();
    guide = Optional.of(schedule);
    offer(lists.inOrderOf(schedule));
    units.ifPresent(
        search -> search.inOrderOf(schedule).map(it -> mended(search, it)).ifPresent(this::offer));
    if (problem.resources().isEmpty()
        && relaxation.machines().size() == problem.machines().size()
        && !FlowRules.reshapeSteps(problem)) {
      offer(lists.like(schedule));
    }
  }

  /**
   * A guide that misses a deadline or a forbidden changeover would lose to any poor valid schedule.
   */
  private UnitSolution mended(UnitSearch search, UnitSolution guided) {
    return guided.isFeasible() || !FlowRules.any(problem)
        ? guided
        : search.improve(
            guided, Map.of(), run(limits.budget((long) (FINISHING_SHARE * limits.work(size)))));
  }

  private ListSolution asList() {
    return best instanceof ListSolution own ? own : lists.like(best.schedule());
  }

  private boolean goesOn() {
    return !limits.mustStop() && !lists.meets(best, bounds);
  }

  private OptionalLong nanosLeft() {
    return limits.isTimed()
        ? OptionalLong.of(limits.nanosLeft() - publisher.nanosToJudge())
        : OptionalLong.empty();
  }

  private UnitRun run(Budget budget) {
    return new UnitRun(
        budget,
        limits.settings().seed() + (budget.isTimed() ? 1 : 0),
        limits::isCancelled,
        this::offer);
  }

  void offer(RankedSolution solution) {
    best = solution.beats(best) ? solution : best;
    publisher.offer(incumbents.of(best));
  }

  private Incumbent incumbent(RankedSolution solution) {
    return new Incumbent(solution::schedule, solution.isFeasible(), Map.copyOf(bounds));
  }
}
