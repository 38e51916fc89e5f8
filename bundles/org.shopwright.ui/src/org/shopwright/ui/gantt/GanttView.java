package org.shopwright.ui.gantt;

import java.util.Objects;
import org.eclipse.core.resources.IResourceChangeEvent;
import org.eclipse.core.resources.IResourceChangeListener;
import org.eclipse.core.resources.IResourceDelta;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.part.ViewPart;
import org.jspecify.annotations.Nullable;
import org.shopwright.ui.chart.ChartCanvas;

/** Shows the schedule of the active shop editor. */
public final class GanttView extends ViewPart {
  private @Nullable ChartCanvas canvas;
  private @Nullable GanttCommands commands;

  @Override
  public void createPartControl(Composite parent) {
    Composite root = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(root);
    GanttPresenter presenter = new GanttPresenter(root, getSite().getPage(), this::showStatus);
    GanttCommands created = new GanttCommands(this, presenter, presenter.canvas());
    created.install(presenter.header().filter()::setFocus);
    canvas = presenter.canvas();
    commands = created;
    presenter.start();
    followNatures(root, presenter);
  }

  /** Returns the chart. */
  public ChartCanvas canvas() {
    return Objects.requireNonNull(canvas);
  }

  @Override
  public void setFocus() {
    canvas().setFocus();
  }

  private void showStatus(String line) {
    getViewSite()
        .getActionBars()
        .getStatusLineManager()
        .setMessage(LegacyActionTools.escapeMnemonics(line));
    Objects.requireNonNull(commands).updateEnablement();
  }

  /** The offer to enable scheduling comes and goes with the project's nature. */
  private static void followNatures(Composite root, GanttPresenter presenter) {
    Display display = root.getDisplay();
    IResourceChangeListener listener =
        event -> {
          for (IResourceDelta project : event.getDelta().getAffectedChildren()) {
            if ((project.getFlags() & IResourceDelta.DESCRIPTION) != 0) {
              display.asyncExec(
                  () -> {
                    if (!root.isDisposed()) {
                      presenter.changed();
                    }
                  });
            }
          }
        };
    ResourcesPlugin.getWorkspace()
        .addResourceChangeListener(listener, IResourceChangeEvent.POST_CHANGE);
    root.addDisposeListener(
        event -> ResourcesPlugin.getWorkspace().removeResourceChangeListener(listener));
  }
}
