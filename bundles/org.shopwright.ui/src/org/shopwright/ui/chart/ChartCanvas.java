package org.shopwright.ui.chart;

import java.util.List;
import java.util.function.UnaryOperator;
import org.eclipse.swt.SWT;
import org.eclipse.swt.accessibility.ACC;
import org.eclipse.swt.accessibility.AccessibleListener;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.jspecify.annotations.Nullable;
import org.shopwright.report.gantt.ChartColor;
import org.shopwright.report.gantt.Emphasis;
import org.shopwright.report.gantt.GanttPainter;
import org.shopwright.report.gantt.Palette;
import org.shopwright.report.gantt.Rows;
import org.shopwright.report.gantt.Surface;
import org.shopwright.report.gantt.Viewport;

/**
 * Shows a chart's rows, and holds what is in view, what is selected and what is being moved. It
 * sends {@link SWT#Modify} when it shows something else, and {@link SWT#Selection} when the
 * selection changes.
 */
public final class ChartCanvas extends Canvas {
  /** The factor of one step of zoom. */
  public static final double ZOOM_STEP = 1.5;

  private final ChartListener listener;
  private final ChartFonts fonts;
  private final Control surround;
  private @Nullable Viewport view;
  private @Nullable Move move;
  private Selection selection = Selection.NONE;
  private String placeholder = "";
  private boolean criticalPath;
  private boolean baseline;
  private boolean greyed;

  /** Creates an empty chart. */
  public ChartCanvas(Composite parent, ChartListener listener) {
    super(parent, SWT.H_SCROLL | SWT.V_SCROLL | SWT.DOUBLE_BUFFERED | SWT.NO_BACKGROUND);
    this.listener = listener;
    // Themes give a sash a colour of its own.
    surround = parent instanceof SashForm ? parent.getParent() : parent;
    fonts = new ChartFonts(this);
    addListener(SWT.Paint, event -> paint(event.gc));
    addListener(SWT.Resize, event -> fitToClientArea());
    getAccessible()
        .addAccessibleListener(
            AccessibleListener.getNameAdapter(
                event -> event.result = "Gantt chart. " + describeSelection()));
    new ChartMouse(this).install();
    new ChartKeys(this).install();
    new ChartScrollBars(this).install();
  }

  /** Shows other rows, or a newer chart, keeping the place and the selection. */
  public void show(Rows rows) {
    Viewport old = view;
    if (old == null) {
      Rectangle area = getClientArea();
      setView(Viewport.fit(rows, area.width, area.height, fonts.height()));
    } else {
      if (!old.rows().gantt().problem().equals(rows.gantt().problem())) {
        selection = selection.carriedOver(old.rows().gantt().problem(), rows.gantt().problem());
        move = null;
      }
      setView(old.showing(rows));
    }
    notifyListeners(SWT.Modify, null);
  }

  /** Shows a line of text in place of a chart. */
  public void showPlaceholder(String text) {
    placeholder = text;
    selection = Selection.NONE;
    move = null;
    setToolTipText(null);
    setView(null);
    notifyListeners(SWT.Modify, null);
  }

  /** The text that stands in place of a chart while there is none. */
  public String placeholder() {
    return placeholder;
  }

  /** Returns what is in view, if there is a chart. */
  public @Nullable Viewport view() {
    return view;
  }

  /** Scrolls or zooms. */
  public void change(UnaryOperator<Viewport> change) {
    Viewport old = view;
    if (old != null) {
      setView(change.apply(old));
    }
  }

  /** Zooms about the selected bar if that is in view, otherwise about the middle. */
  public void zoom(double factor) {
    change(old -> old.zoomed(factor, focusOf(old)));
  }

  /** Returns the moment at a pixel, rounded to the grid of the present zoom. */
  public static long roundMomentAt(Viewport view, int x) {
    return Move.onGrid(view.time(x), view);
  }

  public Selection selection() {
    return selection;
  }

  /** Selects something and scrolls to it, without telling the listener. */
  public void select(Selection chosen) {
    selection = chosen;
    change(old -> revealing(old, chosen));
    getAccessible().setFocus(ACC.CHILDID_SELF);
    notifyListeners(SWT.Selection, null);
  }

  /** Selects something as the user's choice from a list, and if asked goes on to its text. */
  public void choose(Selection chosen, boolean opens) {
    select(chosen);
    listener.selected(chosen);
    if (opens) {
      listener.opened();
    }
  }

  /** Returns the selected bar's tooltip in one line, or nothing. */
  public String describeSelection() {
    Viewport shown = view;
    return shown == null ? "" : String.join("  ·  ", selection.tooltip(shown.rows().gantt()));
  }

  public void setCriticalPath(boolean shown) {
    criticalPath = shown;
    redraw();
  }

  /** Shows or hides the baseline's outlines. */
  public void setBaseline(boolean shown) {
    baseline = shown;
    redraw();
  }

  public boolean isGreyed() {
    return greyed;
  }

  /** Greys the chart, to show that it is outdated. */
  public void setGreyed(boolean outdated) {
    if (greyed != outdated) {
      greyed = outdated;
      redraw();
      notifyListeners(SWT.Modify, null);
    }
  }

  ChartListener listener() {
    return listener;
  }

  ChartFonts fonts() {
    return fonts;
  }

  /** The theme colours the widgets, so the background around the chart tells whether it is dark. */
  public Palette palette() {
    return new Palette(isDark(surround), greyed);
  }

  void selectByUser(Selection chosen) {
    selection = chosen;
    redraw();
    getAccessible().setFocus(ACC.CHILDID_SELF);
    notifyListeners(SWT.Selection, null);
    listener.selected(chosen);
  }

  @Nullable Move move() {
    return move;
  }

  void setMove(@Nullable Move pending) {
    move = pending;
    redraw();
  }

  /** The steps that an operation's bar stands for: in a machine's row, its whole load. */
  public List<Integer> stepsOfBar(int operation) {
    Viewport shown = view;
    return shown == null ? List.of(operation) : shown.rows().stepsOfBar(operation);
  }

  void finishMove() {
    Move done = move;
    setMove(null);
    if (done != null && done.changesAnything()) {
      listener.moved(done.operation(), done.machine(), done.start());
    }
  }

  private void paint(GC gc) {
    Surface surface = new SwtSurface(gc, fonts);
    Palette palette = palette();
    Viewport shown = view;
    if (shown == null) {
      Rectangle area = getClientArea();
      surface.fill(0, 0, area.width, area.height, palette.rgb(ChartColor.PAPER));
      int x = Math.max(0, area.width - surface.textWidth(placeholder, false)) / 2;
      surface.text(placeholder, x, area.height / 2, palette.rgb(ChartColor.QUIET_TEXT), false);
      return;
    }
    Emphasis emphasis =
        new Emphasis(selection.operation(), selection.job(), criticalPath, baseline);
    GanttPainter.paint(surface, shown, palette, emphasis);
    selection
        .past()
        .flatMap(shown::bounds)
        .ifPresent(bar -> surface.frame(bar.grown(2), 2, palette.rgb(ChartColor.SELECTION)));
    Move pending = move;
    if (pending != null) {
      MovePainter.paint(surface, shown, palette, pending);
    }
  }

  private void setView(@Nullable Viewport newView) {
    view = newView;
    new ChartScrollBars(this).update();
    redraw();
  }

  private void fitToClientArea() {
    Rectangle area = getClientArea();
    change(old -> old.resized(area.width, area.height));
  }

  private int focusOf(Viewport shown) {
    int middle = shown.plot().x() + shown.plot().width() / 2;
    if (!selection.hasOperation()) {
      return middle;
    }
    return shown
        .bounds(selection.operation())
        .map(bar -> bar.x() + bar.width() / 2)
        .filter(x -> x >= shown.plot().x() && x < shown.plot().right())
        .orElse(middle);
  }

  private static Viewport revealing(Viewport shown, Selection chosen) {
    Rows rows = shown.rows();
    if (chosen.hasOperation()) {
      return shown.revealing(chosen.operation());
    }
    int row = chosen.rowIn(rows);
    if (row < 0) {
      return shown;
    }
    int above = shown.rowTop(row) - shown.plot().y();
    int below = shown.rowTop(row + 1) - shown.plot().bottom();
    return shown.scrolledBy(0, Math.min(above, Math.max(0, below)));
  }

  private static boolean isDark(Control control) {
    Color background = control.getBackground();
    return background.getRed() + background.getGreen() + background.getBlue() < 3 * 128;
  }
}
