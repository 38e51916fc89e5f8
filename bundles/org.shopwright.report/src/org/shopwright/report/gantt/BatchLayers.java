package org.shopwright.report.gantt;

import java.util.ArrayList;
import java.util.List;
import org.shopwright.engine.problem.Problem;
import org.shopwright.report.Batch;

/**
 * How a load fills its bar: a layer for each step from the bottom up, as high as its pieces. The
 * room that is left stays empty at the top.
 */
record BatchLayers(Problem problem, Batch load) {
  /** Each step's part of a bar, in the load's order. One with few pieces may get no height. */
  List<Box> in(Box bar) {
    List<Box> layers = new ArrayList<>();
    double room = Math.max(load.room(), load.pieces());
    long pieces = 0;
    int bottom = bar.bottom();
    for (int step : load.operations()) {
      pieces += problem.operations().get(step).pieces();
      int top = bar.bottom() - (int) Math.max(2, Math.round(bar.height() * (pieces / room)));
      layers.add(new Box(bar.x(), top, bar.width(), bottom - top));
      bottom = top;
    }
    return layers;
  }

  /** The step whose layer lies at a height, or nearest to it. */
  int at(Box bar, int y) {
    List<Box> layers = in(bar);
    int layer = 0;
    while (layer < layers.size() - 1 && y < layers.get(layer).y()) {
      layer++;
    }
    return load.operations().get(layer);
  }
}
