package org.shopwright.report.gantt;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToLongFunction;

/** Finds the bars in view among many that may overlap, for each owner of rows. */
final class RowIndex<T> {
  private record RowKey(RowKind kind, int owner) {}

  /** {@code reach} has the latest end among the bars up to each one. */
  private record RowBars<B>(List<B> bars, List<Long> reach) {}

  private final ToLongFunction<T> start;
  private final ToLongFunction<T> end;
  private final Map<RowKey, RowBars<T>> rows = new HashMap<>();

  RowIndex(ToLongFunction<T> start, ToLongFunction<T> end) {
    this.start = start;
    this.end = end;
  }

  /** Bars must come in the order of their start. An index of -1 stands for no row. */
  void add(T bar, int machine, int job) {
    add(bar, new RowKey(RowKind.MACHINE, machine));
    add(bar, new RowKey(RowKind.JOB, job));
  }

  void addToResource(T bar, int resource) {
    add(bar, new RowKey(RowKind.RESOURCE, resource));
  }

  private void add(T bar, RowKey key) {
    if (key.owner() >= 0) {
      RowBars<T> row =
          rows.computeIfAbsent(key, it -> new RowBars<>(new ArrayList<>(), new ArrayList<>()));
      long before = row.reach().isEmpty() ? Long.MIN_VALUE : row.reach().get(row.bars().size() - 1);
      row.bars().add(bar);
      row.reach().add(Math.max(before, end.applyAsLong(bar)));
    }
  }

  List<T> in(RowKind kind, int owner, double from, double to) {
    List<T> found = new ArrayList<>();
    RowBars<T> row = rows.get(new RowKey(kind, owner));
    if (row != null) {
      // The comparison never says "equal", so the search ends where the first such bar stands.
      int first = -1 - Collections.binarySearch(row.reach(), 0L, (it, key) -> it < from ? -1 : 1);
      for (T bar : row.bars().subList(first, row.bars().size())) {
        if (start.applyAsLong(bar) > to) {
          break;
        }
        if (end.applyAsLong(bar) >= from) {
          found.add(bar);
        }
      }
    }
    return found;
  }
}
