package org.shopwright.report.gantt;

import static org.shopwright.report.gantt.RowShapes.NARROWEST_WITH_GAP;

import java.util.List;
import org.shopwright.report.Phrasing;

/** Paints single bars of one row, with their labels and marks. */
final class BarPainter {
  private static final int LABEL_PADDING = 2;
  private static final double EDGE_DEPTH = 0.28;

  private final MarkPainter markPainter;
  private final Surface surface;
  private final RowShapes shapes;
  private final Emphasis emphasis;
  private final Viewport view;
  private final Rows rows;
  private final Gantt gantt;

  BarPainter(MarkPainter markPainter, RowShapes shapes, Emphasis emphasis) {
    this.markPainter = markPainter;
    this.shapes = shapes;
    this.emphasis = emphasis;
    surface = markPainter.surface();
    view = shapes.view();
    rows = view.rows();
    gantt = rows.gantt();
  }

  int colour(int operation) {
    return tint(markPainter.palette().bar(rows.colourOf(operation)), operation);
  }

  int changeoverColour(int operation) {
    return tint(markPainter.rgb(ChartColor.CHANGEOVER), operation);
  }

  void paint(int operation, Box bar) {
    List<Box> pieces = shapes.pieces(operation, bar);
    int edge = deepened(operation, EDGE_DEPTH);
    if (pieces.size() > surface.mostPieces(shapes.band().width())) {
      pieces = List.of(bar);
    } else if (pieces.get(0).width() < bar.width()) {
      markPainter.pause(bar, deepened(operation, EDGE_DEPTH / 2));
    }
    for (Box piece : pieces) {
      if (piece.width() >= NARROWEST_WITH_GAP) {
        surface.outlined(piece, colour(operation), edge);
      } else {
        markPainter.fill(piece, colour(operation));
      }
    }
    paintDetails(operation, bar, pieces);
  }

  /** A step of no length is a post that stands out of the row. */
  void paintInstant(int operation, Box post) {
    ChartColor edge = gantt.isFaulty(operation) ? ChartColor.ALERT : ChartColor.TEXT;
    surface.outlined(post, colour(operation), tint(markPainter.rgb(edge), operation));
  }

  void paintDetails(int operation, Box bar, List<Box> pieces) {
    pieces.forEach(piece -> hatchLateWork(operation, piece));
    paintLabel(operation, bar, pieces);
    if (gantt.text().isPinned(operation) && view.x(gantt.start(operation)) >= bar.x()) {
      markPainter.pin(bar);
    }
    if (gantt.isFaulty(operation)) {
      markPainter.fault(bar);
    } else if (emphasis.criticalPath() && gantt.isCritical(operation)) {
      int thickness = bar.width() < 2 * NARROWEST_WITH_GAP ? 1 : 2;
      pieces.forEach(
          piece -> surface.frame(piece.grown(1), thickness, markPainter.rgb(ChartColor.TEXT)));
    }
  }

  /** A step's part of a load. A darker line on top parts it from one of the same colour. */
  void paintLayer(int operation, Box layer) {
    markPainter.fill(layer, colour(operation));
    hatchLateWork(operation, layer);
    if (layer.height() > 2) {
      surface.fill(layer.x(), layer.y(), layer.width(), 1, deepened(operation, EDGE_DEPTH / 2));
    }
  }

  void paintLoadLabel(String label, Box area, boolean fades, boolean onPlate) {
    if (onPlate) {
      paintPlate(label, area, 1, markPainter.rgb(ChartColor.PAPER));
      paintCentred(label, area, fades ? ChartColor.QUIET_TEXT : ChartColor.TEXT);
    } else {
      paintCentred(label, area, ChartColor.BAR_TEXT);
    }
  }

  private void hatchLateWork(int operation, Box piece) {
    int left = gantt.isLateWork(operation) ? shapes.lateFrom(operation, piece.x()) : piece.right();
    if (piece.right() - left >= NARROWEST_WITH_GAP) {
      surface.hatch(
          left,
          piece.y(),
          piece.right() - left,
          piece.height(),
          deepened(operation, Palette.HATCH_DEPTH));
    }
  }

  /** In the widest piece of work or, failing that, in the widest pause. */
  private void paintLabel(int operation, Box bar, List<Box> pieces) {
    Box work = pieces.get(0);
    Box pause = shapes.between(bar.x(), work.x());
    for (int i = 0; i < pieces.size(); i++) {
      Box piece = pieces.get(i);
      Box gap =
          shapes.between(
              piece.right(), i + 1 < pieces.size() ? pieces.get(i + 1).x() : bar.right());
      work = piece.width() > work.width() ? piece : work;
      pause = gap.width() > pause.width() ? gap : pause;
    }
    int badge = gantt.isFaulty(operation) ? MarkPainter.BADGE : 0;
    work = shapes.between(work.x(), work.right() - badge);
    String inside = label(operation, work.width() - 2 * LABEL_PADDING);
    String outside = label(operation, pause.width() - 2 * view.fontHeight());
    boolean fades = emphasis.fades(rows, operation);
    int name = rows.labelOf(operation).length();
    if (inside.length() < Math.min(name, outside.length())) {
      paintPlate(
          outside,
          pause,
          3,
          markPainter.rgb(
              shapes.closed().get(pause.x() + pause.width() / 2)
                  ? ChartColor.CLOSED
                  : ChartColor.PAPER));
      paintCentred(outside, pause, fades ? ChartColor.QUIET_TEXT : ChartColor.TEXT);
    } else if (!inside.isEmpty()) {
      if (gantt.isLateWork(operation)) {
        paintPlate(inside, work, 1, colour(operation));
      }
      ChartColor onFaded = markPainter.palette().dark() ? ChartColor.TEXT : ChartColor.QUIET_TEXT;
      paintCentred(inside, work, fades ? onFaded : ChartColor.BAR_TEXT);
    }
  }

  private String label(int operation, int room) {
    if (room < view.fontHeight() / 3) {
      return "";
    }
    String step =
        shapes.row().kind() == RowKind.RESOURCE
            ? gantt.text().machine(operation).name()
            : gantt.text().operation(operation).name().orElse("");
    if (!step.isEmpty()) {
      String full = rows.labelOf(operation) + " · " + Phrasing.printable(step);
      if (markPainter.width(full) <= room) {
        return full;
      }
    }
    return rows.labelOf(operation, room, markPainter::width);
  }

  private void paintPlate(String label, Box area, int margin, int rgb) {
    int width = markPainter.width(label) + 2 * margin;
    int height = Math.min(area.height() - 2, view.fontHeight() - 2);
    surface.fill(
        area.x() + (area.width() - width) / 2, area.middle() - height / 2, width, height, rgb);
  }

  private void paintCentred(String label, Box area, ChartColor color) {
    markPainter.text(
        label,
        area.x() + (area.width() - markPainter.width(label)) / 2,
        area.middle(),
        color,
        false);
  }

  private int deepened(int operation, double depth) {
    return tint(
        Palette.deepened(markPainter.palette().bar(rows.colourOf(operation)), depth), operation);
  }

  private int tint(int rgb, int operation) {
    return emphasis.fades(rows, operation) ? markPainter.palette().faded(rgb) : rgb;
  }
}
