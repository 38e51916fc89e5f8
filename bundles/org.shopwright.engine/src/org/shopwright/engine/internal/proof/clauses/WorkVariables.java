package org.shopwright.engine.internal.proof.clauses;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.shopwright.engine.internal.proof.learning.Atoms;
import org.shopwright.engine.internal.proof.learning.LearningSolver;
import org.shopwright.engine.internal.proof.model.ProofStep.TimeLimits;
import org.shopwright.engine.internal.proof.model.StepMode;
import org.shopwright.engine.internal.proof.model.TimeMap;
import org.shopwright.engine.internal.proof.model.WorkProfile;

/** The start, end and mode of a step, or of a changeover that needs people or tools. */
final class WorkVariables {
  final int start;

  /** It is at least the true end, and equal to it only where a rule asks for that. */
  final int end;

  final List<StepMode> modes;

  /** Whether the work is done at all. */
  final long present;

  private final LearningSolver solver;
  private final long[] chosen;
  private final Map<BitSet, Long> subsets = new HashMap<>();

  WorkVariables(
      LearningSolver solver,
      List<StepMode> modes,
      long present,
      TimeLimits starts,
      TimeLimits ends) {
    this.solver = solver;
    this.modes = modes;
    this.present = present;
    start = solver.number(starts.first(), starts.last());
    end = solver.number(ends.first(), ends.last());
    chosen = new long[modes.size()];
    Arrays.setAll(chosen, any -> chosen.length == 1 ? present : solver.flag());
    long[] anyOne = Arrays.copyOf(chosen, chosen.length + 1);
    anyOne[chosen.length] = Atoms.not(present);
    if (chosen.length != 1) {
      solver.require(anyOne);
      chooseAtMostOne();
    }
    addTimes();
  }

  private void chooseAtMostOne() {
    for (int mode = 0; mode < chosen.length; mode++) {
      solver.require(Atoms.not(chosen[mode]), present);
      for (int other = 0; other < mode; other++) {
        solver.require(Atoms.not(chosen[mode]), Atoms.not(chosen[other]));
      }
    }
  }

  private void addTimes() {
    List<TimeMap> starts = new ArrayList<>();
    List<TimeMap> ends = new ArrayList<>();
    for (WorkProfile profile : profiles(any -> true)) {
      long guard = anyOf(mode -> mode.profile() == profile);
      solver.edge(guard, start, profile.end(), end);
      if (!profile.isAlwaysOpen()) {
        solver.edge(guard, start, profile.start(), start);
        starts.add(profile.start());
      }
      ends.add(profile.end());
    }
    if (ends.size() > 1) {
      TimeMap earliest = new TimeMap.EarliestMap(ends);
      solver.edge(
          present,
          start,
          starts.isEmpty() ? new TimeMap.FixedShift(earliest.leastShift()) : earliest,
          end);
    }
  }

  /** Returns the profiles of some of its modes, each once. */
  Set<WorkProfile> profiles(Predicate<StepMode> test) {
    Set<WorkProfile> profiles = new LinkedHashSet<>();
    for (StepMode mode : modes) {
      if (test.test(mode)) {
        profiles.add(mode.profile());
      }
    }
    return profiles;
  }

  /** Returns the literal that says that it runs on a machine. */
  long on(int machine) {
    return anyOf(mode -> mode.machine() == machine);
  }

  /** Returns the literal that says that its mode is one of some. */
  long anyOf(Predicate<StepMode> test) {
    BitSet subset = new BitSet();
    for (int mode = 0; mode < chosen.length; mode++) {
      subset.set(mode, test.test(modes.get(mode)));
    }
    if (subset.isEmpty()) {
      return Atoms.FALSE;
    }
    if (subset.cardinality() == chosen.length) {
      return present;
    }
    return subset.cardinality() == 1
        ? chosen[subset.nextSetBit(0)]
        : subsets.computeIfAbsent(subset, this::define);
  }

  private long define(BitSet subset) {
    long any = solver.flag();
    solver.require(Atoms.not(any), present);
    for (int mode = 0; mode < chosen.length; mode++) {
      solver.require(Atoms.not(chosen[mode]), subset.get(mode) ? any : Atoms.not(any));
    }
    return any;
  }

  /** Returns its mode in the solution just found. */
  StepMode mode() {
    int mode = 0;
    while (!solver.holds(chosen[mode])) {
      mode++;
    }
    return modes.get(mode);
  }
}
