package org.shopwright.exact.model;

import static org.shopwright.exact.model.ModelWriter.minus;

import com.google.ortools.sat.IntVar;
import com.google.ortools.sat.LinearArgument;
import com.google.ortools.sat.LinearExpr;
import com.google.ortools.sat.Literal;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToLongFunction;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.shopwright.engine.problem.Problem;
import org.shopwright.exact.time.OpenHours;
import org.shopwright.exact.time.WorkWay;

/** A step or a staffed changeover: the way that is picked for it, and its course from its start. */
final class TimedWork {
  /** That so much of the work is done at a point, counting from another, in some hours. */
  private record Leg(
      TimePoint from, long done, TimePoint to, long goal, OpenHours hours, boolean loose) {}

  /** In a leg, stands for the whole of a load's length. */
  private static final long WHOLE_LOAD = -1;

  final TimePoint start;
  final TimePoint end;
  final List<WorkWay> ways;

  /** Whether it ends before the horizon, so that all rules hold for it. */
  final Literal inside;

  /** Whether it takes its machine and resources itself, as only one step of a load does. */
  final Literal leads;

  private final ModelWriter model;
  private final Problem problem;
  private final Literal needed;
  private final Map<WorkWay, Literal> picked = new IdentityHashMap<>();
  private final Map<Long, TimePoint> phaseEnds = new HashMap<>();
  private final Map<Long, IntVar> cappedLengths = new HashMap<>();
  private final long longestLoad;
  private final @Nullable IntVar loadLength;

  /**
   * Picks a way if the work is needed, and times it.
   *
   * @param longestLoad the most that its load may take, if it can share one
   */
  TimedWork(
      ModelWriter model,
      Problem problem,
      TimePoint start,
      TimePoint end,
      List<WorkWay> ways,
      Literal needed,
      Literal inside,
      OptionalLong longestLoad) {
    this.model = model;
    this.problem = problem;
    this.start = start;
    this.end = end;
    this.ways = ways;
    this.needed = needed;
    this.inside = inside;
    this.longestLoad = longestLoad.orElse(0);
    boolean shares = longestLoad.isPresent() && ways.stream().anyMatch(this::takesLoads);
    loadLength = shares ? model.number(shortest(), longest()) : null;
    leads = shares ? model.flag() : model.always;
    model.reserve(ways.size());
    ways.forEach(way -> picked.put(way, ways.size() == 1 ? needed : model.flag()));
    if (ways.size() != 1) {
      model.equal(ModelWriter.count(ways.stream().map(picked::get).toList()), needed);
    }
    model.atLeast(end.time, start.time);
    model.atLeast(minus(end.time, start.time), shortest(), inside, needed);
    addCourse();
  }

  /** Returns whether the picked way is one of some. */
  Literal takes(Predicate<WorkWay> some) {
    return takes(ways.stream().filter(some).toList());
  }

  Literal takes(Collection<WorkWay> some) {
    Set<WorkWay> distinct = Collections.newSetFromMap(new IdentityHashMap<>());
    distinct.addAll(some);
    return distinct.size() == ways.size()
        ? needed
        : model.any(some.stream().map(picked::get).toList());
  }

  /** Calls an action for each key that some ways have, with whether one of those is picked. */
  <K> void forEach(Function<WorkWay, K> key, BiConsumer<K, Literal> action) {
    ways.stream()
        .collect(Collectors.groupingBy(key, LinkedHashMap::new, Collectors.toList()))
        .forEach((shared, some) -> action.accept(shared, takes(some)));
  }

  Optional<WorkWay> pickedIn(ModelValues values) {
    return ways.stream().filter(way -> values.holds(picked.get(way))).findFirst();
  }

  /** Tells whether a way takes as long as its load, which may be longer than its own time. */
  boolean isLoaded(WorkWay way) {
    return loadLength != null && takesLoads(way);
  }

  /** Returns the work of its load. It has one if any of its ways {@link #isLoaded}. */
  IntVar loadLength() {
    IntVar length = loadLength;
    if (length == null) {
      throw new IllegalStateException("The work shares no load");
    }
    return length;
  }

  /** Returns the most work that a way can come to. */
  long longest(WorkWay way) {
    return Math.max(way.choice().duration(), isLoaded(way) ? longestLoad : 0);
  }

  /** Returns the point at which so much is done, for the edge of a phase. */
  TimePoint edge(long done) {
    if (done == 0 || done == Long.MAX_VALUE) {
      return done == 0 ? start : end;
    }
    return phaseEnds.computeIfAbsent(done, any -> pointWithin());
  }

  /** Returns a new point at which the picked way has done some work, above 0 and up to all. */
  TimePoint pointAfter(ToLongFunction<WorkWay> work, Predicate<WorkWay> among) {
    TimePoint point = pointWithin();
    Map<Leg, List<WorkWay>> legs = new LinkedHashMap<>();
    for (WorkWay way : ways.stream().filter(among).toList()) {
      long goal = work.applyAsLong(way);
      WorkWay.WorkPhase phase =
          way.phases().stream().filter(it -> goal <= it.until()).findFirst().orElseThrow();
      Leg leg = new Leg(edge(phase.from()), phase.from(), point, goal, phase.hours(), way.loose());
      legs.computeIfAbsent(leg, any -> new ArrayList<>()).add(way);
    }
    legs.forEach((leg, some) -> add(leg, false, takes(some), inside));
    return point;
  }

  /** Forbids any pause. */
  void runWithoutStop() {
    LinearExpr elapsed = minus(end.time, start.time);
    forEach(
        way -> isLoaded(way) ? WHOLE_LOAD : way.choice().duration(),
        (work, taken) ->
            model.equal(
                elapsed,
                work == WHOLE_LOAD ? loadLength() : LinearExpr.constant(work),
                taken,
                inside));
  }

  private boolean takesLoads(WorkWay way) {
    return problem.machines().get(way.machine()).batch().isPresent();
  }

  private TimePoint pointWithin() {
    TimePoint point = new TimePoint(model, start.earliest, end.latest);
    model.atLeast(point.time, start.time);
    model.atLeast(end.time, point.time);
    return point;
  }

  private void addCourse() {
    forEach(
        WorkWay::firstHours,
        (hours, taken) -> model.within(start.time, start.starts(hours), taken, inside));
    Map<Leg, List<WorkWay>> own = new LinkedHashMap<>();
    Map<Leg, List<WorkWay>> loaded = new LinkedHashMap<>();
    for (WorkWay way : ways) {
      for (WorkWay.WorkPhase phase :
          longest(way) == 0 ? List.<WorkWay.WorkPhase>of() : way.phases()) {
        long goal = Math.min(phase.until(), longest(way));
        Leg leg =
            new Leg(
                edge(phase.from()),
                phase.from(),
                edge(phase.until()),
                goal,
                phase.hours(),
                way.loose());
        (isLoaded(way) ? loaded : own).computeIfAbsent(leg, any -> new ArrayList<>()).add(way);
      }
    }
    own.forEach((leg, some) -> add(leg, false, takes(some), inside));
    if (ways.stream().anyMatch(way -> longest(way) == 0)) {
      model.equal(end.time, start.time, takes(way -> longest(way) == 0));
    }
    if (!loaded.isEmpty()) {
      Literal lasts = shortest() > 0 ? model.always : lastsAtAll();
      loaded.forEach((leg, some) -> add(leg, true, takes(some), inside, lasts));
    }
  }

  private Literal lastsAtAll() {
    Literal lasts = model.flag();
    model.atLeast(loadLength(), 1, lasts);
    model.equal(loadLength(), 0, lasts.not());
    model.equal(end.time, start.time, lasts.not(), takes(this::isLoaded));
    return lasts;
  }

  private void add(Leg leg, boolean inLoad, Literal... when) {
    LinearExpr done = minus(leg.to.worked(leg.hours), leg.from.worked(leg.hours));
    LinearExpr due =
        inLoad
            ? minus(lengthUpTo(leg.goal), lengthUpTo(leg.done))
            : LinearExpr.constant(leg.goal - leg.done);
    if (leg.loose) {
      model.atLeast(done, due, when);
    } else {
      model.equal(done, due, when);
    }
    model.within(leg.to.time, leg.to.ends(leg.hours), when);
  }

  private LinearArgument lengthUpTo(long most) {
    if (most <= shortest() || most >= longest()) {
      return most <= shortest() ? LinearExpr.constant(most) : loadLength();
    }
    return cappedLengths.computeIfAbsent(
        most,
        any -> {
          IntVar capped = model.number(0, most);
          model.cp.addMinEquality(capped, List.of(loadLength(), LinearExpr.constant(most)));
          return capped;
        });
  }

  private long shortest() {
    return ways.stream().mapToLong(it -> it.choice().duration()).min().orElse(0);
  }

  private long longest() {
    return ways.stream().mapToLong(it -> it.choice().duration()).reduce(longestLoad, Math::max);
  }
}
