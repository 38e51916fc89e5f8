package org.shopwright.engine.internal.proof.clauses;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.OptionalLong;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.ToLongFunction;
import org.shopwright.engine.internal.proof.learning.Atoms;
import org.shopwright.engine.internal.proof.learning.LearningSolver;
import org.shopwright.engine.internal.proof.model.ProofShop;
import org.shopwright.engine.internal.proof.model.ProofStep;
import org.shopwright.engine.internal.proof.model.ProofStep.StepLink;
import org.shopwright.engine.internal.proof.model.ProofStep.TimeLimits;
import org.shopwright.engine.internal.proof.model.StepMode;
import org.shopwright.engine.internal.proof.model.TimeMap;
import org.shopwright.engine.internal.proof.model.WorkProfile;
import org.shopwright.engine.problem.Choice;

/** The variables of a shop's steps, with the rules within each job. */
final class ShopVariables {
  static final TimeMap AT_ONCE = new TimeMap.FixedShift(0);

  final ProofShop shop;
  final LearningSolver solver;
  final long horizon;

  private final List<WorkVariables> steps = new ArrayList<>();

  /**
   * Steps of length 0 at one instant must not wait for each other in a circle, so each has a rank.
   */
  private final int[] ranks;

  /** The steps whose ends a greatest lag or a pin can raise. */
  private final BitSet pulled = new BitSet();

  ShopVariables(ProofShop shop, LearningSolver solver) {
    this.shop = shop;
    this.solver = solver;
    horizon = shop.horizon();
    ranks = new int[shop.steps().size()];
    for (ProofStep step : shop.steps()) {
      steps.add(
          new WorkVariables(
              solver, step.modes(), Atoms.TRUE, cut(step.starts()), cut(step.ends())));
      ranks[step.index()] = step.shortest() == 0 ? solver.number(0, ranks.length) : 0;
      pulled.set(step.index(), step.ends().first() > 0);
      for (StepLink link : step.links()) {
        link(shop.steps().get(link.from()), link, step);
      }
    }
    for (int step = pulled.nextSetBit(0); step >= 0; step = pulled.nextSetBit(step + 1)) {
      endExactly(
          steps.get(step), mode -> !shop.machines().get(mode.machine()).takesLoads(), Atoms.TRUE);
    }
  }

  private TimeLimits cut(TimeLimits limits) {
    return new TimeLimits(limits.first(), Math.min(horizon, limits.last()));
  }

  WorkVariables of(ProofStep step) {
    return steps.get(step.index());
  }

  boolean isPulled(ProofStep step) {
    return pulled.get(step.index());
  }

  /** Returns a step's rank in the solution just found. */
  long rank(int step) {
    return solver.value(ranks[step]);
  }

  /** Lets one step start after another's end while a guard holds. */
  void order(long guard, ProofStep first, TimeMap between, ProofStep second) {
    solver.edge(guard, of(first).end, between, of(second).start);
    if (first.shortest() == 0 && second.shortest() == 0) {
      solver.edge(guard, ranks[first.index()], new TimeMap.FixedShift(1), ranks[second.index()]);
    }
  }

  /** Lets a later end of some modes put their start off too, while a guard holds. */
  void endExactly(WorkVariables work, Predicate<StepMode> modes, long guard) {
    for (WorkProfile profile : work.profiles(modes)) {
      long chosen = work.anyOf(modes.and(mode -> mode.profile() == profile));
      solver.edge(both(guard, chosen), work.end, profile.startForEnd(), work.start);
    }
  }

  /** Returns a literal that is true at least where both of these are. */
  long both(long one, long other) {
    if (one == Atoms.TRUE || other == Atoms.TRUE) {
      return one == Atoms.TRUE ? other : one;
    }
    long both = solver.flag();
    solver.require(Atoms.not(one), Atoms.not(other), both);
    solver.require(Atoms.not(both), one);
    solver.require(Atoms.not(both), other);
    return both;
  }

  private void link(ProofStep first, StepLink link, ProofStep second) {
    TimeMap wait = new TimeMap.FixedShift(link.least());
    if (link.lots()) {
      firstLot(first, wait, of(second));
      lastLot(of(first), link.least(), of(second));
    } else {
      order(Atoms.TRUE, first, wait, second);
    }
    if (link.greatest() < TimeMap.NEVER) {
      solver.edge(
          Atoms.TRUE, of(second).start, new TimeMap.FixedShift(-link.greatest()), of(first).end);
      pulled.set(first.index());
    }
  }

  private void firstLot(ProofStep first, TimeMap wait, WorkVariables second) {
    OptionalLong done = first.operation().firstLotDone();
    if (done.isPresent()) {
      solver.require(Atoms.atLeast(second.start, wait.apply(done.getAsLong())));
      return;
    }
    WorkVariables work = of(first);
    for (StepMode mode : distinct(work, Choice::firstLot)) {
      long lot = mode.choice().firstLot();
      long guard = withLot(work, mode, Choice::firstLot);
      if (lot == mode.duration()) {
        solver.edge(guard, work.end, wait, second.start);
      } else {
        solver.edge(
            guard,
            work.start,
            new TimeMap.ChainedMap(mode.profile().done(lot), wait),
            second.start);
      }
    }
  }

  /** The second step has begun its last lot when one more unit of its work is done. */
  private void lastLot(WorkVariables first, long wait, WorkVariables second) {
    for (StepMode mode : distinct(second, Choice::lastLot)) {
      long before = mode.duration() - mode.choice().lastLot();
      TimeMap map =
          before == 0 || mode.profile().isAlwaysOpen()
              ? new TimeMap.FixedShift(wait - before)
              : new TimeMap.ChainedMap(
                  new TimeMap.FixedShift(wait + 1),
                  new TimeMap.InverseMap(mode.profile().done(before + 1)));
      solver.edge(withLot(second, mode, Choice::lastLot), first.end, map, second.start);
    }
  }

  private static List<StepMode> distinct(WorkVariables work, ToLongFunction<Choice> lot) {
    Set<List<Object>> seen = new HashSet<>();
    return work.modes.stream()
        .filter(mode -> seen.add(List.of(mode.profile(), lot.applyAsLong(mode.choice()))))
        .toList();
  }

  private static long withLot(WorkVariables work, StepMode like, ToLongFunction<Choice> lot) {
    return work.anyOf(
        mode ->
            mode.profile() == like.profile()
                && lot.applyAsLong(mode.choice()) == lot.applyAsLong(like.choice()));
  }
}
