package org.shopwright.exact.model;

import com.google.ortools.sat.IntVar;
import com.google.ortools.sat.IntervalVar;
import com.google.ortools.sat.LinearExpr;
import com.google.ortools.sat.Literal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.shopwright.exact.time.OpenHours;
import org.shopwright.exact.time.WorkWay;

/**
 * A stretch in which some work takes units of a machine or a resource, if it is done in one way.
 *
 * @param hours it works in no other hours
 * @param least the work that it comes to at least
 * @param steady whether it works in all of those hours, for a time that is known beforehand or is
 *     its load's
 */
record UnitClaim(
    TimedWork work,
    WorkWay way,
    TimePoint from,
    TimePoint to,
    OpenHours hours,
    long least,
    boolean steady,
    long units) {

  /** Stand for a size that is not known beforehand. */
  private static final long VARYING = -1;

  private static final long AS_THE_LOAD = -2;

  /** Claims of one work that differ only in its way are one interval. */
  private record IntervalShape(
      TimedWork work, TimePoint from, TimePoint to, long size, long units) {}

  /** An interval of the model, and the units that it takes. */
  record Taken(IntervalVar interval, long units) {}

  /** Returns the whole of some work. */
  static UnitClaim whole(TimedWork work, WorkWay way, long units) {
    boolean steady = !way.loose() && way.firstHours().equals(way.lastHours());
    long least = way.choice().duration();
    return new UnitClaim(work, way, work.start, work.end, way.lastHours(), least, steady, units);
  }

  /** Returns one phase of some work. */
  static UnitClaim of(TimedWork work, WorkWay way, WorkWay.WorkPhase phase, long units) {
    long least = Math.max(0, Math.min(phase.until(), way.choice().duration()) - phase.from());
    return new UnitClaim(
        work,
        way,
        work.edge(phase.from()),
        work.edge(phase.until()),
        phase.hours(),
        least,
        !work.isLoaded(way) || way.phases().size() == 1,
        units);
  }

  /** Returns these so that ways of different lengths share an interval, which is then sure. */
  static List<UnitClaim> whateverTheWay(List<UnitClaim> all) {
    OpenHours time = hoursOf(all);
    Map<TimePoint, Set<IntervalShape>> shapes = new HashMap<>();
    all.forEach(it -> shapes.computeIfAbsent(it.from, any -> new HashSet<>()).add(it.shape(time)));
    return all.stream()
        .map(
            it ->
                shapes.get(it.from).size() == 1
                    ? it
                    : new UnitClaim(
                        it.work, it.way, it.from, it.to, it.hours, it.least, false, it.units))
        .toList();
  }

  /** Returns the hours in which any of these works. */
  static OpenHours hoursOf(List<UnitClaim> all) {
    return OpenHours.union(all.stream().map(UnitClaim::hours));
  }

  /** Returns intervals in the working time of some hours. Of a load, only the lead has one. */
  static List<Taken> intervals(ModelWriter model, List<UnitClaim> all, OpenHours time) {
    return intervals(model, all, time, work -> work.leads);
  }

  static List<Taken> intervals(
      ModelWriter model, List<UnitClaim> all, OpenHours time, Function<TimedWork, Literal> counts) {
    Map<IntervalShape, List<UnitClaim>> alike = new LinkedHashMap<>();
    all.forEach(it -> alike.computeIfAbsent(it.shape(time), any -> new ArrayList<>()).add(it));
    List<Taken> taken = new ArrayList<>();
    alike.forEach(
        (shape, some) -> {
          TimedWork work = shape.work;
          Literal picked = work.takes(some.stream().map(UnitClaim::way).toList());
          Literal present = model.all(picked, work.inside, counts.apply(work));
          taken.add(new Taken(interval(model, shape, some, time, present), shape.units));
        });
    model.reserve(0);
    return taken;
  }

  private IntervalShape shape(OpenHours time) {
    long known = work.isLoaded(way) ? AS_THE_LOAD : least;
    return new IntervalShape(work, from, to, steady && hours.equals(time) ? known : VARYING, units);
  }

  private static IntervalVar interval(
      ModelWriter model,
      IntervalShape shape,
      List<UnitClaim> some,
      OpenHours time,
      Literal present) {
    LinearExpr start = shape.from.worked(time);
    if (shape.size >= 0) {
      return model.cp.newOptionalFixedSizeIntervalVar(start, shape.size, present, "");
    }
    long least =
        some.stream().mapToLong(it -> time.covers(it.hours) ? it.least : 0).min().orElse(0);
    long most = time.workBefore(shape.to.latest) - time.workBefore(shape.from.earliest);
    IntVar size =
        shape.size == AS_THE_LOAD
            ? shape.work.loadLength()
            : model.number(least, Math.max(least, most));
    return model.cp.newOptionalIntervalVar(start, size, shape.to.worked(time), present, "");
  }
}
