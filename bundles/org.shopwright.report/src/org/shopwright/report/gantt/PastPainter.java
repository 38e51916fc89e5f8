package org.shopwright.report.gantt;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.shopwright.report.Batch;
import org.shopwright.report.History.FactState;
import org.shopwright.report.gantt.PastWork.PastBar;

/** Paints what has happened in one row: grey, except for the steps that are still under way. */
final class PastPainter {
  private static final int LABEL_PADDING = 3;

  private final MarkPainter markPainter;
  private final Surface surface;
  private final RowShapes shapes;
  private final Emphasis emphasis;
  private final Viewport view;
  private final Gantt gantt;
  private final BatchPainter batches;

  PastPainter(MarkPainter markPainter, RowShapes shapes, Emphasis emphasis, BatchPainter batches) {
    this.batches = batches;
    this.markPainter = markPainter;
    this.shapes = shapes;
    this.emphasis = emphasis;
    surface = markPainter.surface();
    view = shapes.view();
    gantt = view.rows().gantt();
  }

  void paint(Row row) {
    Box band = shapes.band();
    List<PastBar> bars = row.past(view.time(band.x()), view.time(band.right()));
    boolean crowded = bars.size() > surface.mostPieces(band.width());
    if (crowded) {
      paintMerged(bars);
    }
    for (PastBar bar : bars) {
      Box box = shapes.box(bar.start(), bar.end());
      if (box.width() > 0
          && (!crowded || bar.fact().state() == FactState.STARTED)
          && together(bar).get(0) == bar) {
        runningLoad(bar)
            .ifPresentOrElse(
                load -> batches.paintPast(load, box),
                () -> surface.noted(() -> gantt.past().tooltip(bar), () -> paintBar(bar, box)));
      }
    }
    for (int position = 0; position < Math.min(row.size(), running()); position++) {
      if (row.kind() != RowKind.RESOURCE
          && gantt.text().operation(row.operation(position)).isRunning()) {
        paintMadeShare(row.operation(position));
      }
    }
  }

  private List<PastBar> together(PastBar bar) {
    return shapes.row().kind() == RowKind.MACHINE ? gantt.past().together(bar) : List.of(bar);
  }

  private Optional<Batch> runningLoad(PastBar bar) {
    boolean running = shapes.row().hasBatches() && bar.fact().state() == FactState.STARTED;
    return running ? gantt.text().flow().load(bar.fact().operation().orElse(-1)) : Optional.empty();
  }

  /** Running steps come first in their row, so no more than these need a look. */
  private int running() {
    return gantt.problem().running().size();
  }

  private void paintMerged(List<PastBar> bars) {
    BitSet columns = new BitSet();
    for (PastBar bar : bars) {
      int left = shapes.left(bar.start());
      columns.set(left, Math.max(left, shapes.right(bar.start(), bar.end())));
    }
    columns.andNot(shapes.closed());
    Box band = shapes.band();
    markPainter.columns(columns, band.y(), band.height(), markPainter.rgb(ChartColor.PAST));
  }

  private void paintBar(PastBar bar, Box box) {
    int rgb = colour(bar);
    List<Box> pieces = shapes.open(box, shapes.closed());
    if (pieces.isEmpty() || pieces.size() > surface.mostPieces(shapes.band().width())) {
      pieces = List.of(box);
    }
    markPainter.pause(box, rgb);
    Box widest = pieces.get(0);
    for (Box piece : pieces) {
      markPainter.fill(piece, rgb);
      widest = piece.width() > widest.width() ? piece : widest;
    }
    if (bar.fact().state() == FactState.STOPPED) {
      markPainter.stopped(box);
    }
    String label = label(bar, widest.width() - 2 * LABEL_PADDING);
    boolean underWay = bar.fact().state() == FactState.STARTED;
    int x = widest.x() + (widest.width() - markPainter.width(label)) / 2;
    markPainter.text(
        label, x, box.middle(), underWay ? ChartColor.BAR_TEXT : ChartColor.QUIET_TEXT, false);
  }

  private int colour(PastBar bar) {
    Palette palette = markPainter.palette();
    if (bar.fact().state() == FactState.STARTED && bar.fact().operation().isPresent()) {
      int operation = bar.fact().operation().getAsInt();
      int rgb = palette.bar(view.rows().colourOf(operation));
      return emphasis.fades(view.rows(), operation) ? palette.faded(rgb) : rgb;
    }
    boolean lit = shapes.byMachine() && bar.job() >= 0 && bar.job() == emphasis.litJob();
    return lit
        ? palette.faded(palette.bar(gantt.colour(RowMode.JOBS, bar.job())))
        : palette.rgb(ChartColor.PAST);
  }

  private String label(PastBar bar, int room) {
    if (room < view.fontHeight() / 2) {
      return "";
    }
    if (!shapes.byMachine()) {
      int machine = bar.fact().machine().orElse(-1);
      return machine < 0
          ? ""
          : gantt.labels(RowMode.MACHINES).fitted(machine, room, markPainter::width);
    }
    int others = together(bar).size() - 1;
    String more = others == 0 ? "" : " +" + others;
    String name = gantt.past().label(bar, room - markPainter.width(more), markPainter::width);
    return name.isEmpty() ? "" : name + more;
  }

  /** The gauge spans the whole step, so it ends left of now where the work is behind time. */
  private void paintMadeShare(int operation) {
    long start = gantt.past().of(operation).map(PastBar::start).orElse(gantt.start(operation));
    long end = gantt.end(operation);
    Box whole = shapes.box(start, end);
    if (whole.width() > 0) {
      double share =
          shapes.row().of().stepsOf(operation).stream()
              .mapToDouble(gantt.text()::madeShare)
              .min()
              .orElse(0);
      int made = view.x(start + share * (end - start));
      markPainter.gauge(whole, Math.min(whole.right(), made));
    }
  }
}
