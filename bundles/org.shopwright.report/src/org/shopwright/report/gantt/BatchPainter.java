package org.shopwright.report.gantt;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.Stream;
import org.shopwright.report.Batch;
import org.shopwright.report.Phrasing;

/** Paints a load as one block, with a layer for each order, their names and how full it is. */
record BatchPainter(MarkPainter markPainter, RowShapes shapes, Emphasis emphasis, BarPainter bars) {
  private static final int PADDING = 3;

  void paint(Batch load, Box bar) {
    paintBlock(load, bar, shapes.pieces(load.first(), bar));
    paintMarks(load, bar);
  }

  /** The part before now of a load that is under way. */
  void paintPast(Batch load, Box bar) {
    paintBlock(load, bar, shapes.open(bar, shapes.closed()));
  }

  private void paintBlock(Batch load, Box bar, List<Box> parts) {
    Surface surface = markPainter.surface();
    List<Box> pieces =
        parts.isEmpty() || parts.size() > surface.mostPieces(shapes.band().width())
            ? List.of(bar)
            : parts;
    boolean fades = load.operations().stream().allMatch(it -> emphasis.fades(rows(), it));
    int empty = markPainter.rgb(ChartColor.EMPTY_ROOM);
    int edge = markPainter.rgb(fades ? ChartColor.STRONG_RULE : ChartColor.QUIET_TEXT);
    if (pieces.get(0).width() < bar.width()) {
      markPainter.pause(bar, markPainter.rgb(ChartColor.STRONG_RULE));
    }
    for (Box piece : pieces) {
      markPainter.fill(piece, fades ? markPainter.palette().faded(empty) : empty);
      paintLayers(load, piece);
      if (piece.width() >= RowShapes.NARROWEST_WITH_GAP) {
        surface.frame(piece, 1, edge);
      }
    }
    Box widest = Collections.max(pieces, Comparator.comparingInt(Box::width));
    surface.noted(() -> ChartTips.ofBatch(gantt(), load), () -> paintLabel(load, widest, fades));
  }

  private void paintLayers(Batch load, Box piece) {
    List<Box> layers = new BatchLayers(gantt().problem(), load).in(piece);
    for (int i = 0; i < layers.size(); i++) {
      int step = load.operations().get(i);
      Box layer = layers.get(i);
      if (layer.height() > 0) {
        markPainter.surface().operation(step, () -> bars.paintLayer(step, layer));
      }
    }
  }

  /** The longest label that fits. Over hatched or faded layers it needs a plate. */
  private void paintLabel(Batch load, Box piece, boolean fades) {
    boolean plain = !any(load, it -> gantt().isLateWork(it) || emphasis.fades(rows(), it));
    int room =
        piece.width() - 2 * PADDING - (any(load, gantt()::isFaulty) ? 2 * MarkPainter.BADGE : 0);
    String percent = Phrasing.percent((double) load.pieces() / load.room(), 0);
    String pieces = load.pieces() + "/" + load.room();
    int lit =
        load.operations().stream()
            .filter(it -> gantt().job(it) == emphasis.litJob())
            .findFirst()
            .orElse(load.first());
    String more = load.operations().size() == 1 ? "" : " +" + (load.operations().size() - 1);
    String one =
        rows().labelOf(lit, room - markPainter.width(more + " · " + percent), markPainter::width);
    int share =
        (room - markPainter.width(" · " + percent)) / load.operations().size()
            - markPainter.width(", ");
    Stream.of(
            names(load, Integer.MAX_VALUE).map(it -> it + " · " + pieces),
            names(load, share).map(it -> it + " · " + percent),
            Optional.of(one).filter(it -> !it.isEmpty()).map(it -> it + more + " · " + percent),
            Optional.of(rows().labelOf(lit, room - markPainter.width(more), markPainter::width))
                .filter(it -> !it.isEmpty())
                .map(it -> it + more),
            Optional.of(percent))
        .flatMap(Optional::stream)
        .filter(it -> markPainter.width(it) <= room)
        .findFirst()
        .ifPresent(label -> bars.paintLoadLabel(label, piece, fades, !plain));
  }

  /** All the orders, if each name fits into so much room. */
  private Optional<String> names(Batch load, int room) {
    List<String> names =
        load.operations().stream().map(it -> rows().labelOf(it, room, markPainter::width)).toList();
    return names.contains("") ? Optional.empty() : Optional.of(String.join(", ", names));
  }

  private void paintMarks(Batch load, Box bar) {
    if (any(load, gantt().text()::isPinned)
        && shapes.view().x(gantt().start(load.first())) >= bar.x()) {
      markPainter.pin(bar);
    }
    if (any(load, gantt()::isFaulty)) {
      markPainter.fault(bar);
    } else if (emphasis.criticalPath() && any(load, gantt()::isCritical)) {
      markPainter.surface().frame(bar.grown(1), 2, markPainter.rgb(ChartColor.TEXT));
    }
  }

  private static boolean any(Batch load, IntPredicate test) {
    return load.operations().stream().anyMatch(test::test);
  }

  private Rows rows() {
    return shapes.view().rows();
  }

  private Gantt gantt() {
    return rows().gantt();
  }
}
