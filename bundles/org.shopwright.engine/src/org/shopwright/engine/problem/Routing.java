package org.shopwright.engine.problem;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalLong;
import java.util.function.ToLongFunction;

/** What each step of a job comes to among the others. The arguments are places in the job. */
final class Routing {
  private final List<StepBuilder> steps;
  private final List<List<Choice>> choices = new ArrayList<>();
  private final List<List<Lag>> lags = new ArrayList<>();
  private final OptionalLong due;
  private final long[] earliestStarts;
  private final long[] tails;

  Routing(List<StepBuilder> steps, List<Machine> machines, long ready, OptionalLong due) {
    this.steps = steps;
    this.due = due;
    int last = steps.size() - 1;
    for (StepBuilder step : steps) {
      choices.add(withoutLotsInLoads(step.choices, machines));
      lags.add(step.lags(last - lags.size()));
    }
    earliestStarts = new long[steps.size()];
    earliestStarts[0] = ready;
    for (int place = 0; place < last; place++) {
      OptionalLong done = firstLotDone(place);
      earliestStarts[place + 1] =
          done.isPresent()
              ? Math.max(ready, done.getAsLong() + waitAfter(place))
              : earliestStarts[place]
                  + least(place, overlapsNext(place) ? Choice::firstLot : Choice::duration)
                  + waitAfter(place);
    }
    tails = new long[steps.size()];
    tails[last] = waitAfter(last);
    for (int place = last - 1; place >= 0; place--) {
      tails[place] =
          waitAfter(place)
              + least(place + 1, overlapsNext(place) ? Choice::lastLot : Choice::duration)
              + tails[place + 1];
    }
  }

  StepBuilder step(int place) {
    return steps.get(place);
  }

  List<Choice> choices(int place) {
    return choices.get(place);
  }

  List<Lag> lags(int place) {
    return lags.get(place);
  }

  long waitAfter(int place) {
    List<Lag> sorted = lags.get(place);
    if (place == steps.size() - 1) {
      return steps.get(place).waitAfter;
    }
    return sorted.isEmpty() || sorted.get(0).ahead() > 1 ? 0 : sorted.get(0).least();
  }

  boolean overlapsNext(int place) {
    if (place == steps.size() - 1) {
      return false;
    }
    boolean handsOn = hasHandedOn(place);
    for (Choice choice : choices.get(place)) {
      handsOn |= choice.firstLot() < choice.duration();
    }
    return handsOn && choices.get(place + 1).stream().anyMatch(it -> it.lastLot() < it.duration());
  }

  /** A step that runs has had its first lot, whatever the wait. */
  OptionalLong firstLotDone(int place) {
    if (!hasHandedOn(place) || !overlapsNext(place)) {
      return OptionalLong.empty();
    }
    return steps.get(place + 1).runningSince.isPresent()
        ? OptionalLong.of(-RangeChecks.MAX_TIME)
        : steps.get(place).firstLotDone;
  }

  /**
   * No step counts as begun before those ahead of it, so that their turns follow the job's order.
   */
  OptionalLong runningSince(int place) {
    OptionalLong own = steps.get(place).runningSince;
    return own.isEmpty()
        ? own
        : steps.subList(0, place + 1).stream().flatMapToLong(it -> it.runningSince.stream()).max();
  }

  long earliestStart(int place) {
    return earliestStarts[place];
  }

  OptionalLong latestStart(int place) {
    return due.isEmpty()
        ? due
        : OptionalLong.of(due.getAsLong() - tails[place] - least(place, Choice::duration));
  }

  long tail(int place) {
    return tails[place];
  }

  private boolean hasHandedOn(int place) {
    return place < steps.size() - 1
        && (steps.get(place).firstLotDone.isPresent()
            || steps.get(place + 1).runningSince.isPresent());
  }

  private long least(int place, ToLongFunction<Choice> part) {
    long least = Long.MAX_VALUE;
    for (Choice choice : choices.get(place)) {
      least = Math.min(least, part.applyAsLong(choice));
    }
    return least;
  }

  /** All pieces go into a load together, and come out together. */
  private static List<Choice> withoutLotsInLoads(List<Choice> given, List<Machine> machines) {
    List<Choice> all = new ArrayList<>(given.size());
    for (Choice choice : given) {
      Machine machine =
          machines.get(RangeChecks.index("A step's machine", choice.machine(), machines.size()));
      all.add(
          machine.batch().isEmpty()
              ? choice
              : new Choice(choice.machine(), choice.duration(), choice.demands()));
    }
    return List.copyOf(all);
  }
}
