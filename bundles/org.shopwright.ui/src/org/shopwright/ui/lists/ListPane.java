package org.shopwright.ui.lists;

import java.util.stream.Stream;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StackLayout;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Link;
import org.eclipse.ui.IViewPart;
import org.eclipse.ui.IWorkbenchPage;
import org.jspecify.annotations.Nullable;
import org.shopwright.report.Phrasing;
import org.shopwright.report.gantt.Gantt;
import org.shopwright.report.gantt.Palette;
import org.shopwright.ui.ShopIds;
import org.shopwright.ui.chart.ChartCanvas;
import org.shopwright.ui.chart.Selection;

/**
 * The frame of a view that lists the Gantt view's schedule. While the view is visible, it works the
 * list out off the UI thread; where there is no schedule, it says why.
 *
 * @param <T> what is worked out
 */
final class ListPane<T> extends Job {
  /** The view's own part. */
  interface ListContent<T> {
    /** Runs off the UI thread. */
    T prepare(Gantt gantt);

    void show(T prepared);

    /** The chart's selection, or whether it is outdated, has changed. */
    void followChart();

    /** Why a chart cannot be listed; empty if it can. */
    default String objection(Gantt gantt) {
      return "";
    }
  }

  private final IViewPart view;
  private final ListContent<T> content;
  private final GanttLink link;
  private final Composite stack;
  private final StackLayout pages = new StackLayout();
  private final Composite body;
  private final Composite notice;
  private final Link message;
  private final Display display;
  private volatile @Nullable Gantt wanted;
  private @Nullable Gantt listed;

  ListPane(IViewPart view, Composite parent, ListContent<T> content) {
    super("Listing the schedule");
    this.view = view;
    this.content = content;
    setSystem(true);
    display = parent.getDisplay();
    link = new GanttLink(view, this::refresh, this::followChart);
    stack = new Composite(parent, SWT.NONE);
    stack.setLayout(pages);
    body = new Composite(stack, SWT.NONE);
    GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(body);
    notice = new Composite(stack, SWT.NONE);
    GridLayoutFactory.fillDefaults().margins(12, 12).applyTo(notice);
    message = new Link(notice, SWT.WRAP);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(message);
    message.addListener(SWT.Selection, event -> link.open(IWorkbenchPage.VIEW_VISIBLE));
    pages.topControl = notice;
  }

  /** Where the view puts its controls, one below the other. */
  Composite body() {
    return body;
  }

  /** Adds a line for some controls. */
  Composite line(int controls) {
    Composite line = new Composite(body, SWT.NONE);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(line);
    GridLayoutFactory.fillDefaults()
        .numColumns(controls)
        .margins(8, 4)
        .spacing(12, 0)
        .applyTo(line);
    return line;
  }

  void start() {
    link.start(stack);
  }

  GanttLink link() {
    return link;
  }

  /** The chart's colours, which are grey while it is outdated. */
  Palette palette() {
    return link.chart().map(ChartCanvas::palette).orElse(Palette.LIGHT);
  }

  /** Some words on the list, after the shop's title and a warning if the chart is outdated. */
  String caption(String words) {
    Gantt gantt = listed;
    String title = gantt == null ? "" : Phrasing.printable(gantt.report().title());
    return LegacyActionTools.escapeMnemonics(
        (palette().greyed() ? "Outdated. " : "")
            + words
            + (title.isBlank() || words.isEmpty() ? "" : ListCaption.BEFORE_TITLE)
            + title);
  }

  /** The chart's selection in the list's indexes, since the list may lag behind the chart. */
  Selection selection() {
    Gantt shown = listed;
    Gantt charted = link.gantt().orElse(null);
    return shown == null || charted == null
        ? Selection.NONE
        : link.chart().orElseThrow().selection().carriedOver(charted.problem(), shown.problem());
  }

  /** Selects something of the list in the chart and the text, and if asked goes on to the text. */
  void choose(Selection selection, boolean opens) {
    Gantt shown = listed;
    Gantt charted = link.gantt().orElse(null);
    if (shown != null && charted != null) {
      Selection chosen = selection.carriedOver(shown.problem(), charted.problem());
      ChartCanvas chart = link.chart().orElseThrow();
      if (chosen.job() != Selection.NOTHING) {
        chart.change(
            old -> old.revealing(charted.problem().jobs().get(chosen.job()).last().index()));
      }
      chart.choose(chosen, opens);
    }
  }

  /** The width of a column that holds some texts. */
  static int widthOf(Control control, Stream<String> texts) {
    GC gc = new GC(control);
    int width =
        texts.mapToInt(it -> gc.stringExtent(it).x).max().orElse(0)
            + gc.getFontMetrics().getHeight();
    gc.dispose();
    return width;
  }

  static Color colour(int rgb) {
    return new Color(rgb >> 16 & 0xFF, rgb >> 8 & 0xFF, rgb & 0xFF);
  }

  @Override
  public boolean belongsTo(Object family) {
    return ShopIds.JOB_FAMILY.equals(family);
  }

  @Override
  protected IStatus run(IProgressMonitor monitor) {
    Gantt gantt = wanted;
    if (gantt != null) {
      T prepared = content.prepare(gantt);
      if (!display.isDisposed()) {
        display.asyncExec(() -> show(gantt, prepared));
      }
    }
    return Status.OK_STATUS;
  }

  private void show(Gantt gantt, T prepared) {
    if (!stack.isDisposed() && wanted != null) {
      listed = gantt;
      turnTo(body);
      content.show(prepared);
      content.followChart();
    }
  }

  private void refresh() {
    if (stack.isDisposed()) {
      return;
    }
    Gantt gantt = link.gantt().orElse(null);
    String objection =
        gantt != null
            ? content.objection(gantt)
            : link.chart()
                .map(it -> LegacyActionTools.escapeMnemonics(it.placeholder()).replace('<', '‹'))
                .orElse("This view lists what the Gantt view shows. <a>Open the Gantt view</a>");
    Gantt asked = wanted;
    if (gantt == null || !objection.isEmpty()) {
      wanted = null;
      listed = null;
      message.setText(objection);
      turnTo(notice);
    } else if (view.getSite().getPage().isPartVisible(view)
        && (asked == null || !asked.report().equals(gantt.report()))) {
      wanted = gantt;
      schedule();
    }
    followChart();
  }

  private void followChart() {
    if (listed != null) {
      content.followChart();
    }
  }

  private void turnTo(Composite page) {
    pages.topControl = page;
    stack.layout();
  }
}
