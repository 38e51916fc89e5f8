package org.shopwright.ui.gantt;

import java.util.Optional;
import org.shopwright.report.gantt.RowMode;
import org.shopwright.report.gantt.RowOwner;
import org.shopwright.report.gantt.Viewport;
import org.shopwright.ui.ShopPreferences;

/** The commands that choose the chart's rows and fold its time. */
record LayoutCommands(ActionTable actions, GanttPresenter presenter) {
  void install() {
    actions.toggle(
        "rowsByJob",
        "Rows by Job",
        "by-job",
        on -> presenter.changeLayout(old -> old.withMode(on ? RowMode.JOBS : RowMode.MACHINES)));
    actions.toggle("fold", "Fold Closed Time", "fold", this::fold);
    actions.setChecked("fold", ShopPreferences.foldsClosedTime());
    actions.toggle(
        "collapse",
        "Collapse Groups",
        "collapse",
        on -> presenter.changeLayout(old -> old.withAllCollapsed(on)));
    actions.add(
        "toggleGroup",
        "Collapse or Expand This Group",
        "",
        () -> selectedGroup().isPresent(),
        () -> selectedGroup().ifPresent(presenter::toggled));
  }

  private void fold(boolean on) {
    ShopPreferences.store().setValue(ShopPreferences.FOLD_CLOSED_TIME, on);
    presenter.changeLayout(old -> old.withFolds(on));
  }

  private Optional<RowOwner> selectedGroup() {
    Viewport view = presenter.canvas().view();
    return view == null ? Optional.empty() : presenter.canvas().selection().groupIn(view.rows());
  }
}
