package org.shopwright.report.gantt;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;
import org.shopwright.engine.result.ResourceUse;
import org.shopwright.report.History;
import org.shopwright.report.gantt.PastWork.PastBar;

/** Arranges the bars of one machine, resource or job in rows, so that none hides another. */
final class Lanes {
  /** With more lanes than this, something with a capacity shows only its load. */
  private static final int MOST_LANES = 10;

  /**
   * A step, the first step of a load, or a resource's part in it or in its changeover.
   *
   * @param operation -1 for a bar that is all past
   * @param past the run that leads up to it, if its lane must have room for that
   */
  record LaneBar(int operation, long start, long end, boolean changeover, Optional<PastBar> past) {
    long from() {
      return past.isPresent() ? Math.min(start, past.get().start()) : start;
    }
  }

  private record Lane(int index, long end) {}

  private final RowOwner owner;
  private final Gantt gantt;
  private final BitSet picked;
  private final boolean shared;
  private final boolean lanesForPast;
  private final List<LaneBar> bars = new ArrayList<>();

  Lanes(RowOwner owner, BitSet picked) {
    this.owner = owner;
    this.picked = picked;
    gantt = owner.gantt();
    shared = owner.load().isPresent();
    lanesForPast = owner.hasLanes();
    switch (owner.kind()) {
      case MACHINE ->
          Arrays.stream(gantt.schedule().sequence(owner.index()))
              .filter(it -> owner.stepsOf(it).get(0) == it)
              .forEach(this::addStep);
      case RESOURCE -> gantt.workload().uses(owner.index()).forEach(this::addUse);
      case GROUP -> throw new IllegalArgumentException("A group has no lanes: " + owner.name());
      case JOB ->
          gantt.problem().jobs().get(owner.index()).operations().forEach(it -> addStep(it.index()));
    }
    if (lanesForPast) {
      addPast();
    }
  }

  boolean hasPicked() {
    return bars.stream().anyMatch(this::isPicked);
  }

  /** The lanes, and under them the load. An owner that the filter {@code names} shows all lanes. */
  List<Row> rows(boolean names) {
    List<List<LaneBar>> lanes = overlap() ? lanes(bars) : List.of(bars);
    if (shared && !names && lanes.size() > MOST_LANES) {
      lanes = lanes(bars.stream().filter(this::isPicked).toList());
      lanes = lanes.size() > MOST_LANES ? List.of() : lanes;
    }
    List<Row> rows = new ArrayList<>();
    for (List<LaneBar> lane : lanes) {
      rows.add(new Row(owner, !rows.isEmpty(), false, lane, picked));
    }
    if (shared) {
      rows.add(new Row(owner, !rows.isEmpty(), true, List.of(), picked));
    }
    return rows;
  }

  private boolean isPicked(LaneBar bar) {
    return bar.operation() >= 0 && owner.stepsOf(bar.operation()).stream().anyMatch(picked::get);
  }

  private void addStep(int operation) {
    Optional<PastBar> past = lanesForPast ? gantt.past().of(operation) : Optional.empty();
    bars.add(new LaneBar(operation, gantt.start(operation), gantt.end(operation), false, past));
  }

  private void addUse(ResourceUse use) {
    long start = Math.min(Gantt.FARTHEST, use.span().start());
    long end = Math.min(Gantt.FARTHEST, use.span().end());
    bars.add(new LaneBar(use.operation(), start, end, use.forChangeover(), Optional.empty()));
  }

  private void addPast() {
    for (PastBar run :
        gantt.past().in(owner.kind(), owner.index(), -Double.MAX_VALUE, Double.MAX_VALUE)) {
      if (owner.kind() == RowKind.RESOURCE || run.fact().state() != History.FactState.STARTED) {
        bars.add(new LaneBar(-1, run.start(), run.end(), false, Optional.of(run)));
      }
    }
  }

  private boolean overlap() {
    for (int i = 1; i < bars.size(); i++) {
      if (bars.get(i).from() < bars.get(i - 1).end()) {
        return true;
      }
    }
    return false;
  }

  /** Puts each bar into the topmost lane that is free. */
  private static List<List<LaneBar>> lanes(List<LaneBar> bars) {
    List<List<LaneBar>> lanes = new ArrayList<>();
    PriorityQueue<Lane> busy = new PriorityQueue<>(Comparator.comparingLong(Lane::end));
    PriorityQueue<Integer> free = new PriorityQueue<>();
    Comparator<LaneBar> byStart = Comparator.comparingLong(LaneBar::from);
    for (LaneBar bar : bars.stream().sorted(byStart.thenComparingLong(LaneBar::end)).toList()) {
      while (!busy.isEmpty() && busy.element().end() <= bar.from()) {
        free.add(busy.remove().index());
      }
      if (free.isEmpty()) {
        free.add(lanes.size());
        lanes.add(new ArrayList<>());
      }
      int lane = free.remove();
      lanes.get(lane).add(bar);
      busy.add(new Lane(lane, bar.end()));
    }
    return lanes;
  }
}
