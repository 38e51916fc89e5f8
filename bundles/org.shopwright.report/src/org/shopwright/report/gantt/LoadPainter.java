package org.shopwright.report.gantt;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;

/** Paints a strip of load against capacity. A pixel column shows the highest load within it. */
final class LoadPainter {
  /** A crowded strip is painted in so many layers, each in one call. */
  private static final int LAYERS = 6;

  /** A page holds every group's strip besides its members' bars, so it must stay small. */
  private static final int MOST_RUNS_OF_A_GROUP = 64;

  private final MarkPainter markPainter;
  private final Viewport view;
  private final Row row;
  private final Box band;
  private final long top;
  private final long[] loads;

  /** 0 where there is no limit. */
  private final long[] capacities;

  LoadPainter(MarkPainter markPainter, Viewport view, int index) {
    this.markPainter = markPainter;
    this.view = view;
    row = view.rows().get(index);
    Gantt gantt = view.rows().gantt();
    Load load = row.of().load().orElseThrow();
    boolean unlimited = load.isUnlimited();
    top = Math.max(Math.max(1, load.peak()), unlimited ? 0 : load.greatestCapacity());
    Box plot = view.plot();
    int left = Math.min(plot.right(), Math.max(plot.x(), view.x(gantt.problem().now())));
    band = new Box(left, view.rowTop(index) + 2, plot.right() - left, view.rowHeight() - 4);
    loads = new long[band.width()];
    capacities = new long[band.width()];
    for (int i = 0; i < loads.length; i++) {
      long from = moment(i);
      loads[i] = load.peak(from, moment(i + 1));
      long capacity = unlimited ? 0 : load.capacity(from);
      // A shift may begin within the column.
      boolean within = !unlimited && loads[i] > capacity && load.peak(from, from) <= capacity;
      capacities[i] = within ? loads[i] : capacity;
    }
  }

  void paint() {
    List<Integer> edges = new ArrayList<>(List.of(0));
    for (int i = 1; i <= loads.length; i++) {
      if (i == loads.length || loads[i] != loads[i - 1] || capacities[i] != capacities[i - 1]) {
        edges.add(i);
      }
    }
    if (row.kind() == RowKind.GROUP && edges.size() > MOST_RUNS_OF_A_GROUP) {
      paintProfile(edges, ChartColor.SPARE, i -> capacities[i]);
      paintProfile(edges, ChartColor.LOAD, i -> loads[i]);
      paintProfile(
          edges,
          ChartColor.FULL_LOAD,
          i -> capacities[i] > 0 && loads[i] >= capacities[i] ? loads[i] : 0);
      return;
    }
    if (edges.size() > markPainter.surface().mostPieces(view.plot().width())) {
      paintLayers();
      return;
    }
    for (int i = 1; i < edges.size(); i++) {
      int from = edges.get(i - 1);
      int width = edges.get(i) - from;
      if (width < view.fontHeight() / 2) {
        paintRun(from, width);
      } else {
        markPainter
            .surface()
            .noted(
                () -> ChartTips.ofLoad(row, moment(from + width / 2)), () -> paintRun(from, width));
      }
    }
  }

  private void paintRun(int from, int width) {
    int x = band.x() + from;
    Box spare = column(x, width, capacities[from]);
    markPainter.fill(spare, markPainter.rgb(ChartColor.SPARE));
    markPainter.fill(column(x, width, loads[from]), colour(from));
    if (capacities[from] > 0) {
      markPainter.surface().fill(x, spare.y(), width, 1, markPainter.rgb(ChartColor.QUIET_TEXT));
    }
    String label = loads[from] + (capacities[from] > 0 ? "/" + capacities[from] : "");
    int room = width - markPainter.width(label);
    if (loads[from] > 0 && room >= 4) {
      markPainter.text(label, x + room / 2, band.middle(), ChartColor.TEXT, false);
    }
  }

  private void paintProfile(List<Integer> edges, ChartColor color, IntToLongFunction units) {
    IntStream.Builder corners = IntStream.builder().add(band.x()).add(band.bottom());
    int level = band.bottom();
    for (int edge : edges) {
      int next = edge == loads.length ? band.bottom() : column(0, 0, units.applyAsLong(edge)).y();
      if (next != level) {
        corners.add(band.x() + edge).add(level).add(band.x() + edge).add(next);
        level = next;
      }
    }
    markPainter.surface().polygon(corners.build().toArray(), markPainter.rgb(color));
  }

  private void paintLayers() {
    int layers = (int) Math.min(LAYERS, top);
    int[] columns = new int[loads.length];
    for (int layer = 0; layer < layers; layer++) {
      double floor = (double) top * layer / layers;
      for (int i = 0; i < columns.length; i++) {
        int free = capacities[i] > floor ? markPainter.rgb(ChartColor.SPARE) : Surface.CLEAR;
        columns[i] = loads[i] > floor ? colour(i) : free;
      }
      int foot = band.bottom() - band.height() * layer / layers;
      int head = band.bottom() - band.height() * (layer + 1) / layers;
      markPainter.surface().strip(band.x(), head, foot - head, columns);
    }
  }

  private Box column(int x, int width, long units) {
    int height = (int) Math.ceil((double) band.height() * Math.min(top, units) / top);
    return new Box(x, band.bottom() - height, width, height);
  }

  private int colour(int column) {
    if (capacities[column] == 0 || loads[column] < capacities[column]) {
      return markPainter.rgb(ChartColor.LOAD);
    }
    return markPainter.rgb(
        loads[column] > capacities[column] ? ChartColor.ALERT : ChartColor.FULL_LOAD);
  }

  private long moment(int column) {
    return (long) Math.floor(view.time(band.x() + column + 0.5));
  }
}
