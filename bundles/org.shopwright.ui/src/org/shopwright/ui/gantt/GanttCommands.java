package org.shopwright.ui.gantt;

import java.util.List;
import java.util.OptionalLong;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.ui.IActionBars;
import org.eclipse.ui.actions.ActionFactory;
import org.eclipse.ui.contexts.IContextActivation;
import org.eclipse.ui.contexts.IContextService;
import org.eclipse.ui.handlers.IHandlerService;
import org.jspecify.annotations.Nullable;
import org.shopwright.report.ShopReport;
import org.shopwright.report.gantt.Viewport;
import org.shopwright.ui.ShopIds;
import org.shopwright.ui.chart.ChartCanvas;
import org.shopwright.ui.state.ComparedShop;
import org.shopwright.ui.state.ShopState;

/** The view's commands, in its tool bar, in its menus and on keys. */
final class GanttCommands {
  private static final int MENU_MILLIS = 200;
  private static final String TOOL_BAR =
      "advance setBaseline outlines changes | zoomIn zoomOut fit | fold collapse rowsByJob criticalPath"
          + " | advise promise compare | pinBefore unpin | searchLonger prove stop | export";
  private static final String STEP_MENU = "done started stopped notBegun | pin unpin | ";
  private static final String SHOP_MENU =
      "down overtime | advance setBaseline | advise promise compare adopt"
          + " | pinBefore unpinAll | searchLonger prove stop"
          + " | outlines changes fold collapse toggleGroup rowsByJob criticalPath fit | export";

  private final GanttView view;
  private final GanttPresenter presenter;
  private final ChartCanvas canvas;
  private final ActionTable actions;
  private @Nullable IContextActivation keys;

  /** The moment at which the context menu was opened, while it is open. */
  private OptionalLong pointedAt = OptionalLong.empty();

  GanttCommands(GanttView view, GanttPresenter presenter, ChartCanvas canvas) {
    this.view = view;
    this.presenter = presenter;
    this.canvas = canvas;
    actions = new ActionTable(view.getSite().getService(IHandlerService.class));
  }

  void install(Runnable focusFilter) {
    addLooking(focusFilter);
    addPlanning();
    addRunning();
    new DailyCommands(actions, presenter, () -> pointedAt).install();
    new ScenarioCommands(actions, presenter).install();
    presenter.onListRequest(() -> actions.turnOn("changes"));
    IActionBars bars = view.getViewSite().getActionBars();
    actions.fill(bars.getToolBarManager(), TOOL_BAR);
    actions.fill(bars.getMenuManager(), STEP_MENU + SHOP_MENU);
    bars.setGlobalActionHandler(ActionFactory.UNDO.getId(), inEditor(ActionFactory.UNDO));
    bars.setGlobalActionHandler(ActionFactory.REDO.getId(), inEditor(ActionFactory.REDO));
    MenuManager menu = new MenuManager();
    menu.setRemoveAllWhenShown(true);
    menu.addMenuListener(
        shown -> actions.fill(shown, (canvas.selection().hasBar() ? STEP_MENU : "") + SHOP_MENU));
    canvas.setMenu(menu.createContextMenu(canvas));
    canvas.addListener(SWT.MenuDetect, event -> point(canvas.toControl(event.x, event.y)));
    // A menu hides before its item runs.
    canvas
        .getMenu()
        .addListener(
            SWT.Hide,
            event -> event.display.timerExec(MENU_MILLIS, () -> pointedAt = OptionalLong.empty()));
    bindKeysWhileFocused();
  }

  void updateEnablement() {
    actions.updateEnablement();
  }

  private void addLooking(Runnable focusFilter) {
    BooleanSupplier charted = () -> canvas.view() != null;
    actions.add("zoomIn", "Zoom In", "zoom-in", charted, () -> canvas.zoom(ChartCanvas.ZOOM_STEP));
    actions.add(
        "zoomOut", "Zoom Out", "zoom-out", charted, () -> canvas.zoom(1 / ChartCanvas.ZOOM_STEP));
    actions.add("fit", "Fit", "fit", charted, () -> canvas.change(Viewport::fitted));
    actions.add("filter", "Filter by Name", "", () -> true, focusFilter);
    new LayoutCommands(actions, presenter).install();
    actions.toggle("criticalPath", "Critical Path", "critical-path", canvas::setCriticalPath);
    actions.toggle("outlines", "Outline the Baseline", "outlines", presenter::setOutlines);
    actions.toggle("changes", "List the Changes", "changes", presenter::setChangesListed);
  }

  private void addPlanning() {
    actions.add(
        "pin",
        "Pin",
        "pin",
        () ->
            planned(
                plan ->
                    canvas.selection().hasOperation()
                        && plan.canPin(canvas.selection().operation())
                        && !selectedSteps().stream().allMatch(plan.schedule().problem()::isPinned)),
        () -> presenter.plan().ifPresent(plan -> plan.pinInPlace(selectedSteps())));
    actions.add(
        "unpin",
        "Unpin",
        "unpin",
        () ->
            planned(plan -> selectedSteps().stream().anyMatch(plan.schedule().problem()::isPinned)),
        () -> presenter.plan().ifPresent(plan -> plan.unpin(selectedSteps())));
    actions.add(
        "pinBefore",
        "Pin Everything Before…",
        "pin",
        () -> planned(plan -> true),
        () -> presenter.plan().ifPresent(plan -> plan.pinBefore(suggestedMoment(plan))));
    actions.add(
        "unpinAll",
        "Unpin All",
        "",
        () -> planned(plan -> !plan.schedule().problem().pins().isEmpty()),
        () -> presenter.plan().ifPresent(PlanActions::unpinAll));
  }

  private void addRunning() {
    actions.add(
        "searchLonger",
        "Search Longer",
        "search-longer",
        () -> presenter.plan().isPresent() && inState(state -> state.summary() != null),
        () -> presenter.editor().ifPresent(e -> e.file().searchLonger()));
    actions.add(
        "prove",
        "Prove This Schedule",
        "prove",
        () -> presenter.plan().isPresent() && inState(state -> state.report() != null),
        () -> presenter.editor().ifPresent(editor -> editor.file().prove()));
    actions.add(
        "stop",
        "Stop Searching",
        "stop",
        () ->
            inState(state -> state.phase() == ShopState.Phase.RUNNING)
                || presenter.scenarios().compared().filter(ComparedShop::running).isPresent(),
        () -> presenter.editor().ifPresent(editor -> editor.file().stop()));
    actions.add(
        "export",
        "Export…",
        "export",
        () -> inState(state -> state.report() != null && state.isOutcomeCurrent()),
        () -> presenter.editor().ifPresent(this::export));
  }

  private void export(ShopEditor editor) {
    ShopReport report = editor.file().state().report();
    if (report != null) {
      ExportJob.ask(canvas.getShell(), presenter.scenarios().toExport(report), editor.file());
    }
  }

  private boolean planned(Predicate<PlanActions> test) {
    return presenter.plan().filter(test).isPresent();
  }

  private boolean inState(Predicate<ShopState> test) {
    return presenter.editor().map(editor -> editor.file().state()).filter(test).isPresent();
  }

  private List<Integer> selectedSteps() {
    return canvas.selection().hasOperation()
        ? canvas.stepsOfBar(canvas.selection().operation())
        : List.of();
  }

  private void point(Point at) {
    Viewport shown = canvas.view();
    boolean inside = shown != null && shown.plot().contains(at.x, at.y);
    pointedAt =
        shown != null && inside
            ? OptionalLong.of(ChartCanvas.roundMomentAt(shown, at.x))
            : OptionalLong.empty();
  }

  private long suggestedMoment(PlanActions plan) {
    if (canvas.selection().hasOperation() && pointedAt.isEmpty()) {
      return plan.schedule().start(canvas.selection().operation());
    }
    return Math.max(plan.schedule().problem().now(), pointedAt.orElse(0));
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
}
