package org.shopwright.ui.gantt;

import java.util.List;
import java.util.Optional;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.widgets.Shell;
import org.shopwright.ide.DailyEdits;
import org.shopwright.ide.data.Edit;
import org.shopwright.ide.data.EditRefusedException;
import org.shopwright.language.Analysis;
import org.shopwright.language.ShopPipeline;
import org.shopwright.language.source.SourceSet;
import org.shopwright.ui.state.ScheduledShop;

/**
 * Writes what the user does in a chart of exactly the editor's text, as one step of undo. A shop
 * without a baseline gets the schedule shown as one, so that the rest of the plan holds still.
 */
record ShopWriter(ShopEditor editor, ScheduledShop shown) {
  /** One action's edits, for whichever text they are to be made in. */
  interface ShopChange {
    List<Edit> of(Analysis analysis) throws EditRefusedException;
  }

  /** Each list of edits is for the text that the one before leaves. */
  private record Draft(Optional<BaselineFile> baseline, List<List<Edit>> edits) {}

  Analysis analysis() {
    return shown.analysis();
  }

  Shell shell() {
    return editor.part().getSite().getShell();
  }

  boolean hasBaseline() {
    return analysis().context().baseline().isPresent();
  }

  /** Makes a change. A refusal leaves the text and the baseline as they were. */
  void write(ShopChange change) throws EditRefusedException {
    commit(draft(!hasBaseline() && shown.report().isValid(), change));
  }

  /** The same for an action without a dialog of its own, which shows a refusal in one. */
  void writeOrTell(String title, ShopChange change) {
    try {
      write(change);
    } catch (EditRefusedException refusal) {
      MessageDialog.openError(shell(), title, refusal.getMessage());
    }
  }

  /** Makes the schedule shown, which must be valid, the baseline. */
  void setBaseline() {
    try {
      commit(draft(true, analysis -> List.of()));
    } catch (EditRefusedException refusal) {
      MessageDialog.openError(shell(), "Set Baseline", refusal.getMessage());
    }
  }

  private void commit(Optional<Draft> drafted) throws EditRefusedException {
    if (drafted.isEmpty()) {
      return;
    }
    Draft draft = drafted.get();
    boolean edits = draft.edits().stream().anyMatch(it -> !it.isEmpty());
    if (edits && !editor.mayEdit() || !draft.baseline().map(this::mayReplace).orElse(true)) {
      return;
    }
    if (!editor.hasText(analysis().text())) {
      throw new EditRefusedException(
          "The text has changed since this chart. Save it, and try again.");
    }
    if (draft.baseline().isPresent()) {
      draft.baseline().get().write();
    }
    editor.applyInTurn(draft.edits());
    if (draft.baseline().isPresent()) {
      editor.file().reread();
    }
  }

  private boolean mayReplace(BaselineFile file) {
    String question =
        "The baseline would replace " + file.source().path() + ", but %s. Replace it?";
    return file.objection()
        .map(
            why -> MessageDialog.openQuestion(shell(), "Set Baseline", question.replace("%s", why)))
        .orElse(true);
  }

  /** Off the UI thread, since it reads the edited shop again. Empty if the user cancels. */
  private Optional<Draft> draft(boolean setsBaseline, ShopChange change)
      throws EditRefusedException {
    return Drafts.prepare(
        () ->
            setsBaseline
                ? withBaseline(change)
                : new Draft(Optional.empty(), List.of(change.of(analysis()))));
  }

  private Draft withBaseline(ShopChange change) throws EditRefusedException {
    BaselineFile file = BaselineFile.of(editor.file(), shown);
    List<Edit> clause = DailyEdits.addBaseline(analysis());
    SourceSet edited =
        analysis()
            .sources()
            .withText(analysis().mainSource(), Edit.apply(analysis().text(), clause));
    Analysis based = ShopPipeline.analyze(edited.withBaseline(Optional.of(file.source())));
    return new Draft(Optional.of(file), List.of(clause, change.of(based)));
  }
}
