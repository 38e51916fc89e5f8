package org.shopwright.engine.internal.proof.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.shopwright.engine.internal.timing.WorkingTimeIndex;
import org.shopwright.engine.problem.Changeovers;
import org.shopwright.engine.problem.Machine;
import org.shopwright.engine.problem.Problem;
import org.shopwright.engine.problem.Setup;
import org.shopwright.engine.result.HardRule.RuleKind;

/** A machine with the steps that can run on it, and the changeovers between them. */
public final class ProofMachine {
  /** Stands for what the machine is set up for at first, in the place of a step. */
  public static final int SETUP = -1;

  private final Machine machine;
  private final WorkingTimeIndex hours;
  private final List<ProofStep> steps;
  private final boolean changesOver;

  /** By the places of two steps, the first plus 1. Only the machine's own steps have entries. */
  private final long[][] direct;

  private final long[][] least;

  /** When the changeover before each step may begin, and when any may. */
  private final long[] notBefore;

  private final long noneBefore;

  ProofMachine(ModeCatalog catalog, Machine machine, List<ProofStep> all, Premises premises) {
    this.machine = machine;
    Problem problem = catalog.problem();
    hours = catalog.hours(machine.workingTime());
    steps = all.stream().filter(it -> it.canUse(machine.index())).toList();
    changesOver = !steps.isEmpty() && !machine.changeovers().isNone();
    direct = new long[changesOver ? all.size() + 1 : 0][];
    least = new long[direct.length][];
    notBefore = new long[changesOver ? all.size() : 0];
    if (!changesOver) {
      noneBefore = 0;
      return;
    }
    LeastChangeovers times =
        catalog.changeovers(
            machine, premises.holds(RuleKind.FORBIDDEN_CHANGEOVERS, machine.index()));
    boolean whole = all.size() == problem.operations().size();
    noneBefore = times.hasPins() ? 0 : problem.now();
    read(SETUP, machine.setup(), times, whole);
    for (ProofStep step : steps) {
      read(step.index(), Optional.of(new Setup(step.operation().family(), 0)), times, whole);
      // A load's changeover is that of its first step, which may be a pinned one.
      boolean own = whole && !takesLoads() && !problem.isPinned(step.operation().index());
      notBefore[step.index()] = own ? problem.now() : noneBefore;
    }
  }

  /** Where steps are left out, any of them could come between two neighbours. */
  private void read(int from, Optional<Setup> held, LeastChangeovers times, boolean whole) {
    direct[from + 1] = new long[notBefore.length];
    least[from + 1] = new long[notBefore.length];
    for (ProofStep step : held.isEmpty() ? List.<ProofStep>of() : steps) {
      String before = held.get().family();
      String family = step.operation().family();
      long shortest = times.least(before, family);
      long own = whole ? times.direct(before, family, step.isRunning()) : shortest;
      least[from + 1][step.index()] = Math.min(TimeMap.NEVER, held.get().workLeft() + shortest);
      direct[from + 1][step.index()] = Math.min(TimeMap.NEVER, held.get().workLeft() + own);
    }
  }

  public int index() {
    return machine.index();
  }

  public Machine machine() {
    return machine;
  }

  public WorkingTimeIndex hours() {
    return hours;
  }

  public List<ProofStep> steps() {
    return steps;
  }

  /** Tells whether it runs its steps, or its loads, one after another. */
  public boolean hasSequence() {
    return machine.capacity() == 1;
  }

  public boolean takesLoads() {
    return machine.batch().isPresent();
  }

  public boolean changesOver() {
    return changesOver;
  }

  /** Returns the working time of the changeover between two neighbours, or never. */
  public long changeover(int from, int to) {
    return changesOver ? direct[from + 1][to] : 0;
  }

  /** Returns the least working time between two steps, whatever runs between them, or never. */
  public long distance(int from, int to) {
    return changesOver ? least[from + 1][to] : 0;
  }

  /** Returns when the changeover before a step may begin. */
  public long changesFrom(int step) {
    return notBefore[step];
  }

  /** Returns when the machine is ready for a step that directly follows another's end. */
  public long readyNext(int from, long end, int to) {
    long work = changeover(from, to);
    return work == 0 ? end : MeterTimes.end(hours, Math.max(end, notBefore[to]), work);
  }

  /** Returns when it is ready at best for a step anywhere after another's end. */
  public long readyLater(int from, long end, int to) {
    long work = distance(from, to);
    return work == 0 ? end : MeterTimes.end(hours, Math.max(end, noneBefore), work);
  }

  /** Returns {@link #readyNext} as a map. */
  public TimeMap next(int from, int to) {
    return after(changeover(from, to), notBefore[to]);
  }

  /** Returns {@link #readyLater} as a map. */
  public TimeMap later(int from, int to) {
    return after(distance(from, to), noneBefore);
  }

  private TimeMap after(long work, long from) {
    return work == 0 || hours.isAlwaysOpen() && from == 0
        ? new TimeMap.FixedShift(work)
        : new TimeMap.WorkEnd(hours, work, from);
  }

  /** Tells whether two machines could exchange all their work in any schedule. */
  boolean isTwinOf(ProofMachine other) {
    boolean alike =
        hours == other.hours
            && steps.size() == other.steps.size()
            && machine.capacity() == other.machine.capacity()
            && machine.batch().equals(other.machine.batch())
            && noneBefore == other.noneBefore
            && Arrays.deepEquals(direct, other.direct)
            && Arrays.deepEquals(least, other.least)
            && (!changesOver || needsSameSetters(other.machine));
    for (int i = 0; alike && i < steps.size(); i++) {
      List<StepMode> own = modes(steps.get(i));
      List<StepMode> others = other.modes(steps.get(i));
      alike = own.size() == others.size();
      for (int mode = 0; alike && mode < own.size(); mode++) {
        alike = own.get(mode).isLike(others.get(mode));
      }
    }
    return alike;
  }

  private boolean needsSameSetters(Machine other) {
    Changeovers own = machine.changeovers();
    return own.standardDemands().equals(other.changeovers().standardDemands())
        && own.ownDemands().equals(other.changeovers().ownDemands())
        && (own.ownDemands().isEmpty() || machine.setup().equals(other.setup()));
  }

  /** Returns the modes of a step that run here. */
  public List<StepMode> modes(ProofStep step) {
    List<StepMode> modes = new ArrayList<>();
    for (StepMode mode : step.modes()) {
      if (mode.machine() == index()) {
        modes.add(mode);
      }
    }
    return modes;
  }

  /** Returns the most working time that it needs after a step, whichever follows. */
  long longestChangeover() {
    long longest = 0;
    for (int from = 0; from < direct.length; from++) {
      for (int to = 0; direct[from] != null && to < notBefore.length; to++) {
        long work = direct[from][to] < TimeMap.NEVER ? direct[from][to] : least[from][to];
        longest = work < TimeMap.NEVER ? Math.max(longest, work) : longest;
      }
    }
    return longest;
  }
}
