package org.shopwright.exact.model;

import static org.shopwright.exact.model.ModelWriter.minus;
import static org.shopwright.exact.model.ModelWriter.plus;

import com.google.ortools.sat.IntVar;
import com.google.ortools.sat.LinearExpr;
import com.google.ortools.sat.Literal;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.LongStream;
import org.shopwright.engine.problem.Interval;
import org.shopwright.exact.time.OpenHours;

/**
 * An instant that the solver picks, which can also be read in the working time of any calendar.
 * Work never pauses in its own calendar's time, so nearly every rule is linear in such readings.
 */
final class TimePoint {
  final IntVar time;
  final long earliest;
  final long latest;
  private final ModelWriter model;
  private final Map<OpenHours, LinearExpr> readings = new HashMap<>();
  private final Map<Long, Literal> reached = new HashMap<>();

  TimePoint(ModelWriter model, long earliest, long latest) {
    this.model = model;
    this.earliest = earliest;
    this.latest = Math.max(earliest, latest);
    time = model.number(earliest, this.latest);
  }

  /** Returns the working time up to this instant. */
  LinearExpr worked(OpenHours hours) {
    return readings.computeIfAbsent(hours, this::read);
  }

  /** Returns the instants in its range at which work can begin, as pairs of first and last. */
  long[] starts(OpenHours hours) {
    return ranges(hours, 0);
  }

  /** Returns those at which work can end. */
  long[] ends(OpenHours hours) {
    return ranges(hours, 1);
  }

  private long[] ranges(OpenHours hours, int shift) {
    return hours.stretchesMeeting(earliest - shift, latest - shift).stream()
        .flatMapToLong(it -> LongStream.of(it.start() + shift, it.end() - 1 + shift))
        .toArray();
  }

  /** Each edge of a stretch bounds the reading on both its sides, so bounds pass both ways. */
  private LinearExpr read(OpenHours hours) {
    long least = hours.workBefore(earliest);
    long most = hours.workBefore(latest);
    if (most - least == latest - earliest) {
      return plus(time, least - earliest);
    }
    if (most == least) {
      return LinearExpr.constant(least);
    }
    IntVar work = model.number(least, most);
    LinearExpr idle = minus(time, work);
    for (Interval stretch : hours.stretchesMeeting(earliest, latest)) {
      long before = hours.workBefore(stretch.start());
      Literal begun = isAtLeast(stretch.start());
      Literal over = isAtLeast(stretch.end());
      model.atLeast(idle, stretch.start() - before, begun);
      model.atMost(idle, stretch.start() - before, over.not());
      if (stretch.start() > earliest) {
        model.atMost(work, before, begun.not());
      }
      if (stretch.end() <= latest) {
        model.atLeast(work, before + stretch.length(), over);
      }
    }
    return work.build();
  }

  private Literal isAtLeast(long instant) {
    if (instant <= earliest || instant > latest) {
      return instant <= earliest ? model.always : model.always.not();
    }
    return reached.computeIfAbsent(
        instant,
        any -> {
          Literal later = model.flag();
          model.atLeast(time, instant, later);
          model.atMost(time, instant - 1, later.not());
          return later;
        });
  }
}
