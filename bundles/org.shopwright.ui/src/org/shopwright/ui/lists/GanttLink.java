package org.shopwright.ui.lists;

import java.util.Optional;
import org.eclipse.core.runtime.ILog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IViewPart;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchPartReference;
import org.eclipse.ui.PartInitException;
import org.jspecify.annotations.Nullable;
import org.shopwright.report.gantt.Gantt;
import org.shopwright.report.gantt.Viewport;
import org.shopwright.ui.ShopIds;
import org.shopwright.ui.chart.ChartCanvas;
import org.shopwright.ui.gantt.GanttView;

/** Ties a view to the chart of its page's Gantt view, whenever that is open. For the UI thread. */
final class GanttLink implements IPartListener2 {
  private final IViewPart view;
  private final Listener changed;
  private final Listener selected;
  private @Nullable ChartCanvas chart;

  /**
   * {@code changed} runs when the chart shows something else, comes or goes, and when the view
   * becomes visible.
   */
  GanttLink(IViewPart view, Runnable changed, Runnable selected) {
    this.view = view;
    this.changed = event -> changed.run();
    this.selected = event -> selected.run();
  }

  void start(Control control) {
    page().addPartListener(this);
    control.addDisposeListener(
        event -> {
          page().removePartListener(this);
          attach(null);
        });
    // A view may not create another while it is being created itself.
    control
        .getDisplay()
        .asyncExec(
            () -> {
              if (!control.isDisposed()) {
                follow(page().findView(ShopIds.GANTT_VIEW));
              }
            });
  }

  Optional<ChartCanvas> chart() {
    ChartCanvas canvas = chart;
    return canvas == null || canvas.isDisposed() ? Optional.empty() : Optional.of(canvas);
  }

  /** What the chart shows. */
  Optional<Gantt> gantt() {
    Viewport shown = chart().map(ChartCanvas::view).orElse(null);
    return shown == null ? Optional.empty() : Optional.of(shown.rows().gantt());
  }

  /** Opens the Gantt view, or brings it forward, in one of the page's modes of showing a view. */
  void open(int mode) {
    try {
      follow(page().showView(ShopIds.GANTT_VIEW, null, mode));
    } catch (PartInitException failure) {
      ILog.get().log(failure.getStatus());
    }
  }

  @Override
  public void partOpened(IWorkbenchPartReference reference) {
    if (reference.getPart(false) instanceof GanttView gantt) {
      follow(gantt);
    }
  }

  @Override
  public void partClosed(IWorkbenchPartReference reference) {
    if (ShopIds.GANTT_VIEW.equals(reference.getId())) {
      follow(null);
    }
  }

  @Override
  public void partVisible(IWorkbenchPartReference reference) {
    if (view.equals(reference.getPart(false))) {
      changed.handleEvent(null);
    }
  }

  private void follow(@Nullable IViewPart part) {
    attach(part instanceof GanttView gantt ? gantt.canvas() : null);
    changed.handleEvent(null);
  }

  private void attach(@Nullable ChartCanvas next) {
    chart()
        .ifPresent(
            old -> {
              old.removeListener(SWT.Modify, changed);
              old.removeListener(SWT.Selection, selected);
            });
    chart = next;
    if (next != null) {
      next.addListener(SWT.Modify, changed);
      next.addListener(SWT.Selection, selected);
    }
  }

  private IWorkbenchPage page() {
    return view.getSite().getPage();
  }
}
