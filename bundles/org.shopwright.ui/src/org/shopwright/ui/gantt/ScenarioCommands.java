package org.shopwright.ui.gantt;

import java.util.Objects;
import java.util.Optional;
import org.eclipse.jface.dialogs.MessageDialog;
import org.shopwright.ide.data.EditRefusedException;
import org.shopwright.language.Analysis;
import org.shopwright.ui.state.ScheduledShop;
import org.shopwright.ui.whatif.AdviceDialog;
import org.shopwright.ui.whatif.PromiseDialog;
import org.shopwright.ui.whatif.ScenarioTarget;

/** The commands that ask what would help: advice, a date to promise, and the scenarios. */
record ScenarioCommands(ActionTable actions, GanttPresenter presenter) {
  void install() {
    ScenarioPane pane = presenter.scenarios();
    actions.add(
        "advise",
        "Find What Would Help…",
        "advise",
        () -> shop().isPresent(),
        () -> AdviceDialog.show(target(), shop -> Optional.empty()));
    actions.add(
        "promise",
        "Promise a Date…",
        "promise",
        () -> shop().isPresent(),
        () -> PromiseDialog.show(target(), shop().orElseThrow()));
    actions.toggle("compare", "Compare Scenarios", "compare", pane::setTableWanted);
    actions.add("adopt", "Adopt Scenario", "", pane::canAdopt, this::adopt);
    pane.onLinks(() -> actions.turnOn("compare"), this::adopt);
  }

  private void adopt() {
    ScheduledShop scenario = presenter.scenarios().schedule().orElseThrow();
    Analysis shop = presenter.scenarios().compared().orElseThrow().analysis();
    try {
      target().adopt(shop, scenario.analysis(), scenario.report());
    } catch (EditRefusedException refusal) {
      MessageDialog.openError(
          presenter.canvas().getShell(), "Adopt Scenario", refusal.getMessage());
    }
  }

  /** The shop, once it has a schedule. */
  private Optional<Analysis> shop() {
    return presenter
        .editor()
        .map(editor -> editor.file().state())
        .filter(state -> state.isOutcomeCurrent())
        .map(state -> Objects.requireNonNull(state.outcome()).analysis());
  }

  private ScenarioTarget target() {
    return new ScenarioEditor(presenter.editor().orElseThrow());
  }
}
