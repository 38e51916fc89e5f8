package org.shopwright.engine.internal.proof.prefixes;

import java.util.Arrays;
import java.util.Map;
import org.shopwright.engine.internal.proof.model.ProofMachine;
import org.shopwright.engine.internal.proof.model.ProofSchedule;
import org.shopwright.engine.internal.proof.model.ProofStep;
import org.shopwright.engine.internal.proof.model.ProofStep.StepLink;
import org.shopwright.engine.internal.proof.model.StepMode;
import org.shopwright.engine.internal.proof.model.TimeMap;

/** The steps that have been placed, each at the end of its machine, and times for the others. */
final class SchedulePrefix {
  final PrefixShop shop;

  /** The steps that are left. */
  long open;

  final int[] order;
  final StepMode[] modes;

  /** For a step that is left, these are the earliest that it can have. */
  final long[] starts;

  final long[] ends;

  /** The latest end of each step that is left. */
  final long[] latest;

  /** Each machine's last step, or {@link ProofMachine#SETUP}, and its end. */
  final int[] last;

  final long[] free;

  /** The earliest start on each machine of any step that is left. */
  final long[] firstUse;

  /** The steps that are known not to come next on each machine, and when another ends at best. */
  final long[] barred;

  final long[] barredUntil;
  long changeovers;

  SchedulePrefix(PrefixShop shop) {
    this.shop = shop;
    open = (1L << shop.size) - 1;
    order = new int[shop.size];
    modes = new StepMode[shop.size];
    starts = new long[shop.size];
    ends = new long[shop.size];
    latest = new long[shop.size];
    last = new int[shop.machines.length];
    Arrays.fill(last, ProofMachine.SETUP);
    free = new long[last.length];
    firstUse = new long[last.length];
    barred = new long[last.length];
    barredUntil = new long[last.length];
  }

  boolean isOpen(int step) {
    return (open >> step & 1) != 0;
  }

  boolean isAvailable(int step) {
    return (shop.follows[step] & open) == 0;
  }

  boolean isBarred(int step, int machine) {
    return (barred[machine] >> step & 1) != 0;
  }

  /** Returns when a step's job is ready for it. */
  long ready(int step) {
    long ready = shop.steps[step].starts().first();
    for (StepLink link : shop.links[step]) {
      ready = Math.max(ready, ends[link.from()] + link.least());
    }
    return ready;
  }

  /** Returns the start of a step that is available if it comes next on a machine, or never. */
  long startNext(int step, StepMode mode) {
    int machine = mode.machine();
    long ready = ready(step);
    if (shop.single[machine]) {
      ready = Math.max(ready, shop.machines[machine].readyNext(last[machine], free[machine], step));
    }
    ProofStep own = shop.steps[step];
    long start = mode.profile().start().apply(ready);
    long end = mode.profile().end().apply(start);
    boolean allowed = start <= own.starts().last() && end <= own.ends().last();
    long now = shop.shop.problem().now();
    boolean past = start < now && end <= now;
    long ahead = shop.single[machine] && !past ? shop.running & shop.eligible[machine] & open : 0;
    for (ahead &= ~(1L << step); ahead != 0; ahead &= ahead - 1) {
      allowed &= own.goesOnBefore(shop.steps[Long.numberOfTrailingZeros(ahead)]);
    }
    return allowed ? start : TimeMap.NEVER;
  }

  /** Works out the earliest times of the steps that are left; false if one has none. */
  boolean timeOpenSteps() {
    Arrays.fill(firstUse, TimeMap.NEVER);
    for (long rest = open; rest != 0; rest &= rest - 1) {
      int step = Long.numberOfTrailingZeros(rest);
      long ready = ready(step);
      long lastStart = shop.steps[step].starts().last();
      starts[step] = TimeMap.NEVER;
      ends[step] = TimeMap.NEVER;
      for (StepMode mode : shop.modes[step]) {
        int machine = mode.machine();
        long from = Math.max(ready, machineReady(step, machine));
        if (from <= lastStart) {
          starts[step] = Math.min(starts[step], from);
          ends[step] = Math.min(ends[step], mode.profile().end().apply(from));
          firstUse[machine] = Math.min(firstUse[machine], from);
        }
      }
      if (ends[step] > shop.steps[step].ends().last()) {
        return false;
      }
    }
    return true;
  }

  private long machineReady(int step, int machine) {
    long ready = isBarred(step, machine) ? barredUntil[machine] : free[machine];
    return shop.changesOver(machine)
        ? Math.max(ready, shop.machines[machine].readyLater(last[machine], free[machine], step))
        : ready;
  }

  /**
   * Works out the latest ends from those that each step has of its own; false if one is too soon.
   */
  boolean passLatestEndsBack() {
    for (long rest = open; rest != 0; rest ^= Long.highestOneBit(rest)) {
      int step = Long.SIZE - 1 - Long.numberOfLeadingZeros(rest);
      if (ends[step] > latest[step]) {
        return false;
      }
      long start = Math.min(shop.steps[step].starts().last(), latest[step] - shop.shortest[step]);
      for (StepLink link : shop.links[step]) {
        latest[link.from()] = Math.min(latest[link.from()], start - link.least());
      }
    }
    return true;
  }

  ProofSchedule schedule() {
    return new ProofSchedule(
        modes.clone(), starts.clone(), ends.clone(), order.clone(), Map.of(), changeovers);
  }
}
