package org.shopwright.engine.internal.proof.model;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.shopwright.engine.internal.check.Need;
import org.shopwright.engine.internal.check.Stretches;
import org.shopwright.engine.internal.diagnosis.EarliestTimes;
import org.shopwright.engine.internal.timing.CalendarCompiler;
import org.shopwright.engine.internal.timing.WorkingTimeIndex;
import org.shopwright.engine.internal.units.HoursCompiler;
import org.shopwright.engine.internal.units.JointHours;
import org.shopwright.engine.problem.Capacity;
import org.shopwright.engine.problem.Choice;
import org.shopwright.engine.problem.Demand;
import org.shopwright.engine.problem.Machine;
import org.shopwright.engine.problem.Operation;
import org.shopwright.engine.problem.Problem;
import org.shopwright.engine.problem.Resource;
import org.shopwright.engine.problem.WorkingTime;

/** Lists the modes of a problem's work, and keeps what all parts of that problem share. */
public final class ModeCatalog {
  /** Work with more ways to name its people and tools is beyond an exact search. */
  private static final int MOST_MODES = 200;

  private final Problem problem;
  private final HoursCompiler compiler;
  private final Map<List<Object>, WorkProfile> profiles = new HashMap<>();
  private final Map<List<Long>, JointHours> onShift = new HashMap<>();
  private final Map<Integer, Optional<List<StepMode>>> ofSteps = new HashMap<>();
  private final Map<Integer, LeastChangeovers> changeovers = new HashMap<>();
  private final List<WorkingTime> calendars = new ArrayList<>();
  private final long period;
  private final boolean combinable;
  private @Nullable EarliestTimes earliest;

  public ModeCatalog(Problem problem) {
    this.problem = problem;
    compiler = new HoursCompiler(problem);
    problem.machines().forEach(it -> calendars.add(it.workingTime()));
    for (Resource resource : problem.resources()) {
      resource.capacities().forEach(it -> calendars.add(it.workingTime()));
    }
    period = CalendarCompiler.commonPeriod(calendars);
    combinable = HoursCompiler.canCombine(calendars);
  }

  public Problem problem() {
    return problem;
  }

  public WorkingTimeIndex hours(WorkingTime time) {
    return compiler.of(time).index;
  }

  /** Returns hours that include all in which any of some machines works. */
  public WorkingTimeIndex hoursOfAny(List<Machine> machines) {
    WorkingTimeIndex first = hours(machines.get(0).workingTime());
    if (machines.stream().allMatch(it -> hours(it.workingTime()) == first)) {
      return first;
    }
    return combinable
        ? compiler.atLeast(
                machines.stream().map(it -> new Capacity(1, it.workingTime())).toList(), 1)
            .index
        : hours(WorkingTime.ALWAYS);
  }

  /** Returns every mode of some choices, unless they are too many or their hours too irregular. */
  public Optional<List<StepMode>> modes(List<Choice> choices, boolean nonstop) {
    List<StepMode> modes = new ArrayList<>();
    for (Choice choice : choices) {
      List<List<Integer>> teams = List.of(List.of());
      for (Demand demand : choice.demands()) {
        teams = extended(teams, demand);
        if (!combinable || modes.size() + teams.size() > MOST_MODES) {
          return Optional.empty();
        }
      }
      for (List<Integer> units : teams) {
        List<Need> needs = needs(choice, units);
        modes.add(new StepMode(choice, units, needs, profile(choice, needs, nonstop)));
      }
    }
    return Optional.of(modes);
  }

  /** Returns the profile of a mode in a load that may not pause. */
  public WorkProfile withoutPause(StepMode mode) {
    return profile(mode.choice(), mode.needs(), true);
  }

  Optional<List<StepMode>> modes(Operation step) {
    return ofSteps.computeIfAbsent(step.index(), any -> modes(step.choices(), step.nonstop()));
  }

  LeastChangeovers changeovers(Machine machine, boolean forbidding) {
    return changeovers.computeIfAbsent(
        forbidding ? machine.index() : ~machine.index(),
        any -> new LeastChangeovers(problem, machine, forbidding));
  }

  /** Returns the times that no schedule can beat, whatever its plan. */
  public EarliestTimes earliest() {
    EarliestTimes known = earliest;
    if (known == null) {
      known = EarliestTimes.of(problem);
      earliest = known;
    }
    return known;
  }

  /** Returns the time after which all calendars repeat together. */
  long period() {
    return period;
  }

  /** Returns the instant from which they do. */
  long regularFrom() {
    return calendars.stream().mapToLong(Stretches::regularFrom).reduce(problem.now(), Math::max);
  }

  private List<List<Integer>> extended(List<List<Integer>> teams, Demand demand) {
    List<List<Integer>> longer = new ArrayList<>();
    for (List<Integer> team : teams) {
      extend(team, demand.candidates(), demand.count(), longer);
    }
    return longer;
  }

  private void extend(
      List<Integer> team, List<Integer> candidates, int missing, List<List<Integer>> into) {
    if (missing == 0) {
      into.add(team);
    }
    long offered = candidates.stream().mapToLong(this::headcount).sum();
    if (missing == 0 || offered < missing) {
      return;
    }
    int resource = candidates.get(0);
    long own = headcount(resource);
    for (long units = Math.min(missing, own);
        units >= Math.max(0, missing - (offered - own)) && into.size() <= MOST_MODES;
        units--) {
      List<Integer> more = new ArrayList<>(team);
      more.addAll(Collections.nCopies((int) units, resource));
      extend(more, candidates.subList(1, candidates.size()), missing - (int) units, into);
    }
  }

  /** Returns the units of all shifts of a resource together. */
  public long headcount(int resource) {
    return problem.resources().get(resource).capacities().stream().mapToLong(Capacity::units).sum();
  }

  private static List<Need> needs(Choice choice, List<Integer> units) {
    if (units.isEmpty()) {
      return List.of();
    }
    Map<Need, Integer> counts =
        new TreeMap<>(Comparator.comparingInt(Need::resource).thenComparingLong(Need::until));
    Iterator<Integer> resources = units.iterator();
    for (Demand demand : choice.demands()) {
      for (int unit = 0; unit < demand.count(); unit++) {
        counts.merge(Need.of(demand, resources.next(), 1), 1, Integer::sum);
      }
    }
    return counts.entrySet().stream()
        .map(it -> new Need(it.getKey().resource(), it.getValue(), it.getKey().until()))
        .toList();
  }

  private WorkProfile profile(Choice choice, List<Need> needs, boolean nonstop) {
    List<WorkingTimeIndex> hours = new ArrayList<>();
    List<Long> limits = new ArrayList<>();
    long done = 0;
    do {
      JointHours joint = compiler.of(problem.machines().get(choice.machine()).workingTime());
      Map<Integer, Long> units = new TreeMap<>();
      long limit = choice.duration();
      for (Need need : needs) {
        if (need.until() > done) {
          units.merge(need.resource(), (long) need.units(), Long::sum);
          limit = Math.min(limit, need.until());
        }
      }
      for (Map.Entry<Integer, Long> need : units.entrySet()) {
        joint = joint.and(onShift(need.getKey(), need.getValue()));
      }
      if (!hours.isEmpty() && hours.get(hours.size() - 1) == joint.index) {
        limits.set(limits.size() - 1, limit);
      } else {
        hours.add(joint.index);
        limits.add(limit);
      }
      done = limit;
    } while (done < choice.duration());
    return profiles.computeIfAbsent(
        List.of(hours, limits, nonstop), any -> new WorkProfile(hours, limits, nonstop, period));
  }

  private JointHours onShift(int resource, long units) {
    List<Capacity> shifts = problem.resources().get(resource).capacities();
    return onShift.computeIfAbsent(
        List.of((long) resource, units),
        any ->
            shifts.size() == 1 && shifts.get(0).units() >= units
                ? compiler.of(shifts.get(0).workingTime())
                : compiler.atLeast(shifts, units));
  }
}
