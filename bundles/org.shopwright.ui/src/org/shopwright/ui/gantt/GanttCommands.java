package org.shopwright.ui.gantt;

import java.util.HashMap;
import java.util.Map;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.IContributionManager;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.jface.commands.ActionHandler;
import org.eclipse.jface.resource.ResourceLocator;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.ui.IActionBars;
import org.eclipse.ui.actions.ActionFactory;
import org.eclipse.ui.contexts.IContextActivation;
import org.eclipse.ui.contexts.IContextService;
import org.eclipse.ui.handlers.IHandlerService;
import org.jspecify.annotations.Nullable;
import org.shopwright.report.ShopReport;
import org.shopwright.report.gantt.RowMode;
import org.shopwright.report.gantt.Viewport;
import org.shopwright.ui.ShopIds;
import org.shopwright.ui.ShopPreferences;
import org.shopwright.ui.chart.ChartCanvas;
import org.shopwright.ui.state.ShopState;

/** The view's commands, in its tool bar, in its menus and on keys. */
final class GanttCommands {
  private static final int MENU_MILLIS = 200;
  private static final String SEPARATOR = "|";
  private static final String TOOL_BAR =
      "zoomIn zoomOut fit | rowsByJob criticalPath | pinBefore unpin | searchLonger stop | export";
  private static final String MENU =
      "pin unpin pinBefore unpinAll | searchLonger stop | rowsByJob criticalPath fit | export";

  private final GanttView view;
  private final GanttPresenter presenter;
  private final ChartCanvas canvas;
  private final Map<String, IAction> actions = new HashMap<>();
  private final Map<IAction, BooleanSupplier> conditions = new HashMap<>();
  private @Nullable IContextActivation keys;

  /** The moment at which the context menu was opened, while it is open. */
  private long pointedAt = -1;

  GanttCommands(GanttView view, GanttPresenter presenter, ChartCanvas canvas) {
    this.view = view;
    this.presenter = presenter;
    this.canvas = canvas;
  }

  void install(Runnable focusFilter) {
    addLooking(focusFilter);
    addPlanning();
    addRunning();
    IActionBars bars = view.getViewSite().getActionBars();
    fill(bars.getToolBarManager(), TOOL_BAR);
    fill(bars.getMenuManager(), MENU);
    bars.setGlobalActionHandler(ActionFactory.UNDO.getId(), inEditor(ActionFactory.UNDO));
    bars.setGlobalActionHandler(ActionFactory.REDO.getId(), inEditor(ActionFactory.REDO));
    MenuManager menu = new MenuManager();
    fill(menu, MENU);
    canvas.setMenu(menu.createContextMenu(canvas));
    canvas.addListener(SWT.MenuDetect, event -> point(canvas.toControl(event.x, event.y)));
    // A menu hides before its item runs.
    canvas
        .getMenu()
        .addListener(SWT.Hide, event -> event.display.timerExec(MENU_MILLIS, () -> pointedAt = -1));
    bindKeysWhileFocused();
  }

  void updateEnablement() {
    conditions.forEach((action, condition) -> action.setEnabled(condition.getAsBoolean()));
  }

  private void addLooking(Runnable focusFilter) {
    BooleanSupplier charted = () -> canvas.view() != null;
    add("zoomIn", "Zoom In", "zoom-in", charted, () -> canvas.zoom(ChartCanvas.ZOOM_STEP));
    add("zoomOut", "Zoom Out", "zoom-out", charted, () -> canvas.zoom(1 / ChartCanvas.ZOOM_STEP));
    add("fit", "Fit", "fit", charted, () -> canvas.change(Viewport::fitted));
    add("filter", "Filter by Name", "", () -> true, focusFilter);
    toggle(
        "rowsByJob",
        "Rows by Job",
        "by-job",
        on -> presenter.setMode(on ? RowMode.JOBS : RowMode.MACHINES));
    toggle("criticalPath", "Critical Path", "critical-path", canvas::setCriticalPath);
  }

  private void addPlanning() {
    add(
        "pin",
        "Pin",
        "pin",
        () -> planned(plan -> canvas.selection().hasOperation() && !isSelectionPinned()),
        () -> presenter.plan().ifPresent(plan -> plan.pinInPlace(canvas.selection().operation())));
    add(
        "unpin",
        "Unpin",
        "unpin",
        () -> planned(plan -> isSelectionPinned()),
        () -> presenter.plan().ifPresent(plan -> plan.unpin(canvas.selection().operation())));
    add(
        "pinBefore",
        "Pin Everything Before…",
        "pin",
        () -> planned(plan -> true),
        () -> presenter.plan().ifPresent(plan -> plan.pinBefore(suggestedMoment(plan))));
    add(
        "unpinAll",
        "Unpin All",
        "",
        () -> planned(plan -> !plan.schedule().problem().pins().isEmpty()),
        () -> presenter.plan().ifPresent(PlanActions::unpinAll));
  }

  private void addRunning() {
    add(
        "searchLonger",
        "Search Longer",
        "search-longer",
        () -> presenter.plan().isPresent() && inState(state -> state.summary() != null),
        () ->
            presenter
                .editor()
                .ifPresent(e -> e.file().searchLonger(ShopPreferences.longerSearch())));
    add(
        "stop",
        "Stop Searching",
        "stop",
        () -> inState(state -> state.phase() == ShopState.Phase.RUNNING),
        () -> presenter.editor().ifPresent(editor -> editor.file().stop()));
    add(
        "export",
        "Export…",
        "export",
        () -> inState(state -> state.report() != null && state.isOutcomeCurrent()),
        () -> presenter.editor().ifPresent(this::export));
  }

  private void export(ShopEditor editor) {
    ShopReport report = editor.file().state().report();
    if (report != null) {
      ExportJob.ask(canvas.getShell(), report, editor.file());
    }
  }

  private boolean planned(Predicate<PlanActions> test) {
    return presenter.plan().filter(test).isPresent();
  }

  private boolean inState(Predicate<ShopState> test) {
    return presenter.editor().map(editor -> editor.file().state()).filter(test).isPresent();
  }

  private boolean isSelectionPinned() {
    Viewport shown = canvas.view();
    return shown != null
        && canvas.selection().hasOperation()
        && shown.rows().gantt().text().isPinned(canvas.selection().operation());
  }

  private void point(Point at) {
    Viewport shown = canvas.view();
    boolean inside = shown != null && shown.plot().contains(at.x, at.y);
    pointedAt = shown != null && inside ? ChartCanvas.roundMomentAt(shown, at.x) : -1;
  }

  private long suggestedMoment(PlanActions plan) {
    if (canvas.selection().hasOperation() && pointedAt < 0) {
      return plan.schedule().start(canvas.selection().operation());
    }
    return Math.max(0, pointedAt);
  }

  /**
   * Binds the keys only while the chart has the focus: they are letters, which the filter field
   * needs.
   */
  private void bindKeysWhileFocused() {
    IContextService contexts = view.getSite().getService(IContextService.class);
    canvas.addListener(
        SWT.FocusIn,
        event -> {
          if (keys == null) {
            keys = contexts.activateContext(ShopIds.GANTT_VIEW);
          }
        });
    canvas.addListener(
        SWT.FocusOut,
        event -> {
          if (keys != null) {
            contexts.deactivateContext(keys);
            keys = null;
          }
        });
  }

  private IAction inEditor(ActionFactory command) {
    return new Action() {
      @Override
      public void run() {
        presenter
            .editor()
            .map(editor -> editor.part().getAction(command.getId()))
            .filter(IAction::isEnabled)
            .ifPresent(IAction::run);
      }
    };
  }

  private void add(String id, String label, String icon, BooleanSupplier condition, Runnable work) {
    IAction action =
        new Action(label) {
          @Override
          public void run() {
            if (condition.getAsBoolean()) {
              work.run();
            }
          }
        };
    conditions.put(action, condition);
    register(id, icon, action);
  }

  private void toggle(String id, String label, String icon, Consumer<Boolean> work) {
    register(
        id,
        icon,
        new Action(label, IAction.AS_CHECK_BOX) {
          @Override
          public void run() {
            work.accept(isChecked());
          }
        });
  }

  private void register(String id, String icon, IAction action) {
    String command = ShopIds.GANTT_VIEW + "." + id;
    action.setActionDefinitionId(command);
    action.setToolTipText(action.getText());
    if (!icon.isEmpty()) {
      ResourceLocator.imageDescriptorFromBundle(ShopIds.PLUGIN, "icons/" + icon + ".svg")
          .ifPresent(action::setImageDescriptor);
    }
    view.getSite()
        .getService(IHandlerService.class)
        .activateHandler(command, new ActionHandler(action));
    actions.put(id, action);
  }

  private void fill(IContributionManager manager, String ids) {
    for (String id : ids.split(" ")) {
      if (SEPARATOR.equals(id)) {
        manager.add(new Separator());
      } else {
        manager.add(actions.get(id));
      }
    }
  }
}
