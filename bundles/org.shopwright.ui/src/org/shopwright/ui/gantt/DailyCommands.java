package org.shopwright.ui.gantt;

import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.shopwright.report.gantt.RowKind;
import org.shopwright.report.gantt.RowOwner;
import org.shopwright.report.gantt.Viewport;
import org.shopwright.ui.chart.ChartCanvas;
import org.shopwright.ui.chart.Selection;

/**
 * The commands of the daily round: advance, correct, and set the baseline.
 *
 * @param pointed the moment at which the context menu is open, if it is
 */
record DailyCommands(
    ActionTable actions, GanttPresenter presenter, Supplier<OptionalLong> pointed) {
  void install() {
    actions.add(
        "advance",
        "Advance to…",
        "advance",
        () -> presenter.writer().filter(it -> it.shown().report().isValid()).isPresent(),
        () -> clock().ifPresent(it -> it.advance(pointed.get())));
    actions.add(
        "setBaseline",
        "Set Baseline",
        "set-baseline",
        () -> presenter.writer().filter(it -> it.shown().report().isValid()).isPresent(),
        () -> presenter.writer().ifPresent(ShopWriter::setBaseline));
    addStep("done", "Done", step -> !step.isDone(), StepActions::done);
    addStep("started", "Started…", step -> true, StepActions::started);
    addStep("stopped", "Stopped…", step -> true, StepActions::stopped);
    addStep("notBegun", "Not Begun", StepActions::hasBegun, StepActions::notBegun);
    actions.add(
        "down",
        "Down…",
        "",
        () -> clock().filter(it -> !it.gantt().problem().machines().isEmpty()).isPresent(),
        () -> clock().ifPresent(it -> it.down(owner(it), pointedBesideBars())));
    actions.add(
        "overtime",
        "Overtime…",
        "",
        () -> clock().filter(it -> !it.withShifts().isEmpty()).isPresent(),
        () -> clock().ifPresent(it -> it.overtime(owner(it), pointedBesideBars())));
  }

  /** Progress needs a now, so in a shop without one the command leads to Advance instead. */
  private void addStep(
      String id, String label, Predicate<StepActions> applies, Consumer<StepActions> work) {
    actions.add(
        id,
        label,
        "",
        () -> step().filter(applies).isPresent(),
        () -> {
          StepActions step = step().orElseThrow();
          if (step.writer().analysis().times().now().isPresent()) {
            work.accept(step);
          } else {
            clock().ifPresent(it -> it.advance(OptionalLong.empty()));
          }
        });
  }

  private Optional<StepActions> step() {
    return presenter.writer().flatMap(it -> StepActions.of(it, presenter.canvas()));
  }

  private Optional<ClockActions> clock() {
    ChartCanvas canvas = presenter.canvas();
    Viewport view = canvas.view();
    return view == null
        ? Optional.empty()
        : presenter.writer().map(it -> new ClockActions(it, view.rows().gantt()));
  }

  /** A menu on a bar is about its machine, and not about the moment under the pointer. */
  private OptionalLong pointedBesideBars() {
    Selection selection = presenter.canvas().selection();
    return selection.machine() == Selection.NOTHING && selection.resource() == Selection.NOTHING
        ? OptionalLong.empty()
        : pointed.get();
  }

  /** The selected machine or resource, or the selected bar's machine; otherwise the first. */
  private RowOwner owner(ClockActions clock) {
    Selection selection = presenter.canvas().selection();
    if (selection.resource() != Selection.NOTHING) {
      return new RowOwner(clock.gantt(), RowKind.RESOURCE, selection.resource());
    }
    int machine =
        selection.hasOperation()
            ? clock.gantt().schedule().machine(selection.operation())
            : selection.past().map(it -> it.fact().machine().orElse(0)).orElse(selection.machine());
    return new RowOwner(clock.gantt(), RowKind.MACHINE, Math.max(0, machine));
  }
}
