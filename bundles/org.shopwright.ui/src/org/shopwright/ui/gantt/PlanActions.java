package org.shopwright.ui.gantt;

import java.util.List;
import org.eclipse.jface.dialogs.MessageDialog;
import org.shopwright.engine.result.Schedule;
import org.shopwright.ide.PlanEdits;
import org.shopwright.ide.data.EditRefusedException;
import org.shopwright.language.Analysis;
import org.shopwright.ui.gantt.EntryDialog.EntryField;

/** The changes that the view makes to the plan's pins. */
record PlanActions(ShopWriter writer) {
  Schedule schedule() {
    return writer.shown().schedule();
  }

  boolean canPin(int operation) {
    return PlanEdits.canPin(writer.analysis(), operation);
  }

  void pin(List<Integer> steps, int machine, long start) {
    writer.writeOrTell(
        "Pin", analysis -> PlanEdits.pin(withOwnPins(analysis, steps), steps, machine, start));
  }

  void pinInPlace(List<Integer> steps) {
    writer.writeOrTell(
        "Pin", analysis -> PlanEdits.pinInPlace(withOwnPins(analysis, steps), schedule(), steps));
  }

  void unpin(List<Integer> steps) {
    try {
      writer.editor().apply(PlanEdits.unpin(withOwnPins(writer.analysis(), steps), steps));
    } catch (EditRefusedException refusal) {
      MessageDialog.openError(writer.shell(), "Unpin", refusal.getMessage());
    }
  }

  private static Analysis withOwnPins(Analysis analysis, List<Integer> steps)
      throws EditRefusedException {
    for (int step : steps) {
      PlanEdits.requireOwnPin(analysis, step);
    }
    return analysis;
  }

  void unpinAll() {
    writer.editor().apply(PlanEdits.unpinAll(writer.analysis()));
  }

  /** Asks for a moment, and pins all that starts before it. */
  void pinBefore(long suggested) {
    TypedValues typed = new TypedValues(writer.analysis());
    new EntryDialog(
            writer,
            "Pin Everything Before",
            "Pins every operation that starts before a moment where the chart has it.",
            List.of(EntryField.text("&Before:", typed.text(suggested), "")),
            values -> {
              long moment = typed.moment(values.get(0));
              return analysis -> PlanEdits.pinAllBefore(analysis, schedule(), moment);
            })
        .open();
  }
}
