package org.shopwright.ide.advice;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.shopwright.engine.result.Schedule;
import org.shopwright.language.Analysis;
import org.shopwright.report.Phrasing;
import org.shopwright.report.TimeFormat;

/** Adds overtime where it gains most until no order is late, and then takes back what is spare. */
final class LeastOvertime {
  /** A planner asks for overtime by the half hour, and for no more than a few stretches of it. */
  private static final long STEP = 30 * TimeFormat.MINUTE;

  private static final int MOST_STRETCHES = 4;

  /** The stretches that are tried for the first place, and for each further one. */
  private static final int FIRST_CHOICE = 10;

  private static final int FURTHER_CHOICE = 6;

  /** Some overtime, with the estimate of its schedule. */
  private record OvertimePlan(List<ExtraHours> hours, Trial trial) {}

  private final Trials trials;
  private final Days days;

  private LeastOvertime(Trials trials) {
    this.trials = trials;
    days = Days.of(trials.shop());
  }

  /** Returns the best single stretch, and the best few together if those gain more. */
  static List<Trial> of(Trials trials) {
    return new LeastOvertime(trials).find();
  }

  private List<Trial> find() {
    List<OvertimePlan> plans = new ArrayList<>();
    Optional<OvertimePlan> next = extended(List.of(), trials.shop(), trials.schedule());
    if (next.isEmpty()) {
      return mostBlamed();
    }
    while (next.isPresent()) {
      OvertimePlan plan = next.get();
      plans.add(plan);
      next =
          plans.size() < MOST_STRETCHES
              ? extended(plan.hours(), plan.trial().analysis(), plan.trial().schedule())
              : Optional.empty();
    }
    if (plans.size() > 2) {
      plans.subList(1, plans.size() - 1).clear();
    }
    List<Trial> least = trials.all(plans, plan -> trimmed(plan).trial());
    return least.size() == 2 && !trials.isBetter(least.get(1).schedule(), least.get(0).schedule())
        ? least.subList(0, 1)
        : least;
  }

  /**
   * In a large shop overtime may pay only once many steps have changed their turns, which no
   * estimate finds. So the stretch that most lateness waits through gets its chance all the same.
   */
  private List<Trial> mostBlamed() {
    return OvertimeWindows.of(trials.shop(), trials.schedule(), trials.job(), 1).stream()
        .flatMap(hours -> trials.estimate(measure(List.of(hours))).stream())
        .toList();
  }

  private Optional<OvertimePlan> extended(
      List<ExtraHours> known, Analysis shop, Schedule schedule) {
    Map<Measure, List<ExtraHours>> choice = new LinkedHashMap<>();
    OvertimeWindows.of(
            shop, schedule, trials.job(), known.isEmpty() ? FIRST_CHOICE : FURTHER_CHOICE)
        .stream()
        .filter(more -> known.stream().noneMatch(more::adjoins))
        .sorted(Comparator.comparingLong(it -> it.units() * it.span().length()))
        .map(more -> Stream.concat(known.stream(), Stream.of(more)).toList())
        .forEach(hours -> choice.put(measure(hours), hours));
    return trials.helpful(List.copyOf(choice.keySet())).stream()
        .filter(it -> trials.helps(it.schedule(), schedule))
        .findFirst()
        .map(it -> new OvertimePlan(choice.get(it.measure()), it));
  }

  /** Bisects each stretch in turn for the least length that still does what all of them did. */
  private OvertimePlan trimmed(OvertimePlan full) {
    OvertimePlan best = full;
    for (int place = full.hours().size() - 1; place >= 0; place--) {
      List<ExtraHours> before = best.hours();
      long fails = before.size() == 1 ? 0 : -1;
      long suffices = (before.get(place).span().length() + STEP - 1) / STEP;
      while (suffices - fails > 1) {
        long steps = (fails + suffices) / 2;
        List<ExtraHours> less = new ArrayList<>(before);
        less.set(place, before.get(place).lasting(steps * STEP));
        less.removeIf(it -> it.span().length() == 0);
        Optional<Trial> tried =
            trials
                .estimate(measure(less))
                .filter(it -> doesAsMuch(it.schedule(), full.trial().schedule()));
        if (tried.isPresent()) {
          best = new OvertimePlan(less, tried.get());
          suffices = steps;
        } else {
          fails = steps;
        }
      }
    }
    return best;
  }

  /**
   * Overtime that makes orders punctual is there for those; else for the lateness that it saves.
   */
  private boolean doesAsMuch(Schedule less, Schedule full) {
    Outcome wanted = new Outcome(trials.schedule(), full);
    Outcome had = new Outcome(trials.schedule(), less);
    boolean rescues =
        trials.job().map(wanted.rescued()::contains).orElse(!wanted.rescued().isEmpty());
    return rescues
        ? had.rescued().containsAll(wanted.rescued())
            && wanted.madeLate().containsAll(had.madeLate())
            && trials.isBetter(less, trials.schedule())
        : !trials.isBetter(full, less);
  }

  private Measure measure(List<ExtraHours> hours) {
    List<ExtraHours> inTime =
        hours.stream().sorted(Comparator.comparingLong(it -> it.span().start())).toList();
    List<String> subjects =
        inTime.stream().flatMap(it -> it.subjects().stream()).distinct().toList();
    boolean onMachines = inTime.stream().allMatch(it -> it.people().isEmpty());
    return new Measure(
        Measure.Effort.OVERTIME,
        "Overtime " + (onMachines ? "on " : "for ") + Phrasing.list(subjects, 2),
        Phrasing.list(inTime.stream().map(it -> it.inWords(days)).toList(), MOST_STRETCHES),
        inTime.stream().map(it -> days.line("open", it.subjects(), it.span())).toList());
  }
}
