package org.shopwright.ui.gantt;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IWorkbenchPage;
import org.shopwright.ide.Adoption;
import org.shopwright.ide.advice.Remedy;
import org.shopwright.ide.data.Edit;
import org.shopwright.ide.data.EditRefusedException;
import org.shopwright.ide.data.FileEdit;
import org.shopwright.language.Analysis;
import org.shopwright.language.source.Source;
import org.shopwright.language.source.SourceProvider;
import org.shopwright.language.source.SourceSet;
import org.shopwright.language.text.FileNames;
import org.shopwright.report.ShopReport;
import org.shopwright.ui.state.ShopSession;
import org.shopwright.ui.state.SourceEditors;
import org.shopwright.ui.whatif.ScenarioTarget;

/** A shop's editor as the place where scenarios are added and adopted. For the UI thread. */
public final class ScenarioEditor implements ScenarioTarget {
  private final ShopEditor editor;

  ScenarioEditor(ShopEditor editor) {
    this.editor = editor;
  }

  /** Takes the editor of a shop's main file. */
  public static Optional<ScenarioTarget> of(IEditorPart part) {
    return Optional.of(part).map(ShopEditor::of).map(ScenarioEditor::new);
  }

  @Override
  public Control control() {
    return editor.part().getAdapter(Control.class);
  }

  @Override
  public ShopSession scheduled() {
    if (!editor.file().state().isOf(asEdited())) {
      editor.file().tryEdits(editor.text());
    }
    return editor.file();
  }

  @Override
  public boolean shows(Analysis shop) {
    return shop.sources().equals(asEdited());
  }

  @Override
  public boolean adopt(Analysis shop, Analysis scenario, ShopReport report)
      throws EditRefusedException {
    SourceProvider saved = editor.file().savedFiles();
    Optional<Adoption> drafted = Drafts.prepare(() -> Adoption.of(shop, scenario, report, saved));
    if (drafted.isEmpty() || !drafted.get().otherFiles().map(this::mayAlsoChange).orElse(true)) {
      return false;
    }
    Adoption adoption = drafted.get();
    List<ShopEditor> editors = editorsOf(adoption.files());
    if (!editors.stream().allMatch(ShopEditor::mayEdit)) {
      return false;
    }
    boolean fits =
        IntStream.range(0, editors.size())
            .allMatch(it -> editors.get(it).hasText(adoption.files().get(it).text()));
    if (!fits || !shows(shop)) {
      throw new EditRefusedException(
          "The shop has changed since it was scheduled. Save all of its files, and try again.");
    }
    new BaselineFile(adoption.baseline(), adoption.location(), Optional.empty()).write();
    // The main file comes last, since its edit has the shop scheduled.
    for (int file = editors.size() - 1; file >= 0; file--) {
      editors.get(file).applyInTurn(List.of(adoption.files().get(file).edits()));
    }
    if (editors.size() > 1) {
      LinkedUndo.link(editors.stream().map(ShopEditor::document).toList());
    }
    editor.file().scenarios().choose(Optional.empty());
    reveal(adoption.files().get(0).edits());
    return true;
  }

  @Override
  public boolean add(Analysis shop, Remedy remedy) {
    if (!editor.mayEdit() || !shows(shop)) {
      return false;
    }
    List<Edit> edits = Adoption.append(shop, remedy.scenario()).edits();
    editor.applyInTurn(List.of(edits));
    reveal(edits);
    editor.file().scenarios().choose(Optional.of(remedy.name()));
    return true;
  }

  /** Shows the last text that some edits have written. */
  private void reveal(List<Edit> edits) {
    int shift = 0;
    int place = 0;
    for (Edit edit : edits) {
      if (!edit.text().isBlank()) {
        place = edit.offset() + shift + edit.text().stripTrailing().length();
      }
      shift += edit.text().length() - edit.length();
    }
    editor.part().selectAndReveal(place, 0);
  }

  private SourceSet asEdited() {
    return SourceSet.read(
        editor.file().editedFiles(), new Source(editor.file().id(), editor.text()));
  }

  private boolean mayAlsoChange(String files) {
    return MessageDialog.openConfirm(
        control().getShell(),
        "Adopt Scenario",
        "This also changes "
            + files
            + ", and with that every shop that uses it. One undo takes it all back, and Save All keeps it.");
  }

  private List<ShopEditor> editorsOf(List<FileEdit> files) throws EditRefusedException {
    IWorkbenchPage page = editor.part().getSite().getPage();
    List<ShopEditor> editors = new ArrayList<>(List.of(editor));
    for (FileEdit file : files.subList(1, files.size())) {
      editors.add(
          SourceEditors.open(page, editor.file(), file.file(), false)
              .map(ShopEditor::of)
              .orElseThrow(
                  () ->
                      new EditRefusedException(FileNames.of(file.file()) + " cannot be opened.")));
    }
    page.bringToTop(editor.part());
    return editors;
  }
}
