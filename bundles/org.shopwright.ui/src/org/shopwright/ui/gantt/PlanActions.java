package org.shopwright.ui.gantt;

import org.eclipse.jface.dialogs.InputDialog;
import org.eclipse.jface.window.Window;
import org.jspecify.annotations.Nullable;
import org.shopwright.engine.result.Schedule;
import org.shopwright.ide.PlanEdits;
import org.shopwright.language.Analysis;
import org.shopwright.language.model.InvalidValueException;

/** The changes that the view makes to the plan, for a chart of exactly the editor's text. */
record PlanActions(ShopEditor editor, Analysis analysis, Schedule schedule) {
  void pin(int operation, int machine, long start) {
    editor.applyPlanEdits(PlanEdits.pin(analysis, operation, machine, start));
  }

  void pinInPlace(int operation) {
    pin(operation, schedule.machine(operation), schedule.start(operation));
  }

  void unpin(int operation) {
    editor.applyPlanEdits(PlanEdits.unpin(analysis, operation));
  }

  void unpinAll() {
    editor.applyPlanEdits(PlanEdits.unpinAll(analysis));
  }

  /** Asks for a moment, and pins all that starts before it. */
  void pinBefore(long suggested) {
    InputDialog dialog =
        new InputDialog(
            editor.part().getSite().getShell(),
            "Pin Everything Before",
            "Pin every operation that starts before:",
            analysis.timeFormat().moment(suggested),
            this::objectionTo);
    if (dialog.open() == Window.OK && editor.hasText(analysis.text())) {
      editor.applyPlanEdits(PlanEdits.pinAllBefore(analysis, schedule, read(dialog.getValue())));
    }
  }

  private @Nullable String objectionTo(String moment) {
    try {
      read(moment);
      return null;
    } catch (InvalidValueException refusal) {
      return refusal.getMessage();
    }
  }

  private long read(String moment) {
    return analysis.times().moment(moment.strip());
  }
}
