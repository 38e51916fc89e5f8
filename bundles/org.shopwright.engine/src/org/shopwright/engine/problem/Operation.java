package org.shopwright.engine.problem;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;

/** One step of one job. */
public final class Operation {
  private final int index;
  private final int job;
  private final int step;
  private final @Nullable String name;
  private final List<Choice> choices;
  private final String family;
  private final List<Lag> lags;
  private final long waitAfter;
  private final long tail;
  private final long pieces;
  private final boolean overlapsNext;
  private final OptionalLong firstLotDone;
  private final boolean nonstop;
  private final boolean stopped;
  private final OptionalLong runningSince;
  private final long earliestStart;
  private final OptionalLong latestStart;

  Operation(int index, int job, int step, Routing routing, int place) {
    StepBuilder from = routing.step(place);
    this.index = index;
    this.job = job;
    this.step = step;
    this.name = from.name;
    this.choices = routing.choices(place);
    this.family = from.family;
    this.lags = routing.lags(place);
    this.waitAfter = routing.waitAfter(place);
    this.tail = routing.tail(place);
    this.pieces = from.pieces;
    this.overlapsNext = routing.overlapsNext(place);
    this.firstLotDone = routing.firstLotDone(place);
    this.nonstop = from.nonstop && from.runningSince.isEmpty();
    this.stopped = from.stopped;
    this.runningSince = routing.runningSince(place);
    this.earliestStart = routing.earliestStart(place);
    this.latestStart = routing.latestStart(place);
  }

  /** Returns its position in {@link Problem#operations()}. */
  public int index() {
    return index;
  }

  /** Returns the index of its job. */
  public int job() {
    return job;
  }

  /** Returns its position in its job, from 1. Finished steps count too. */
  public int step() {
    return step;
  }

  /** Returns its name, if it has one. */
  public Optional<String> name() {
    return Optional.ofNullable(name);
  }

  /** Returns the ways to do it: at least one. Several may share a machine. */
  public List<Choice> choices() {
    return choices;
  }

  /** Returns the machines of its choices, each once, with its shortest duration there. */
  public List<Option> options() {
    if (choices.size() == 1) {
      return List.of(new Option(choices.get(0).machine(), choices.get(0).duration()));
    }
    Map<Integer, Option> shortest = new LinkedHashMap<>();
    for (Choice choice : choices) {
      Option option = new Option(choice.machine(), choice.duration());
      shortest.merge(choice.machine(), option, (a, b) -> b.duration() < a.duration() ? b : a);
    }
    return List.copyOf(shortest.values());
  }

  /** Returns its shortest duration on a machine, if it may run there. */
  public OptionalLong durationOn(int machine) {
    long shortest = Long.MAX_VALUE;
    for (Choice choice : choices) {
      if (choice.machine() == machine) {
        shortest = Math.min(shortest, choice.duration());
      }
    }
    return shortest == Long.MAX_VALUE ? OptionalLong.empty() : OptionalLong.of(shortest);
  }

  /** Returns its duration on the quickest of its choices. */
  public long shortestDuration() {
    return choices.stream().mapToLong(Choice::duration).min().orElseThrow();
  }

  /** Returns the family that decides its changeovers. */
  public String family() {
    return family;
  }

  /** Returns the lags from its end: at most one to each later step of its job, nearest first. */
  public List<Lag> lags() {
    return lags;
  }

  /** Returns the least lag to its job's next step; for a last step, to the job's end. */
  public long waitAfter() {
    return waitAfter;
  }

  /** Returns the least time from its end to its job's, by the waits and the shortest times. */
  public long tail() {
    return tail;
  }

  /** Returns how much room it takes in a load. */
  public long pieces() {
    return pieces;
  }

  /** Tells whether, with some choices, its job's next step may start before it has ended. */
  public boolean overlapsNext() {
    return overlapsNext;
  }

  /** Returns when its first lot was done, if that is past and the next step may overlap it. */
  public OptionalLong firstLotDone() {
    return firstLotDone;
  }

  /** Tells whether it may not pause. */
  public boolean nonstop() {
    return nonstop;
  }

  /** Tells whether it is under way; its choices then have the work that is left. */
  public boolean isRunning() {
    return runningSince.isPresent();
  }

  /** Returns when it began, if it is under way. */
  public OptionalLong runningSince() {
    return runningSince;
  }

  /** Tells whether it is the rest of an interrupted step. */
  public boolean isStopped() {
    return stopped;
  }

  /**
   * Returns the paper's planned E: the time at which the job may go on, plus the shortest durations
   * and the waits of the steps before this one.
   */
  public long earliestStart() {
    return earliestStart;
  }

  /**
   * Returns the paper's planned L, if the job has a due date: that date less the shortest durations
   * and the waits from this step on. It is negative where the date is too near.
   */
  public OptionalLong latestStart() {
    return latestStart;
  }
}
