package org.shopwright.ui.editor.problems;

import java.util.Optional;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.contentassist.ICompletionProposal;
import org.eclipse.jface.text.contentassist.IContextInformation;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.Point;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PlatformUI;
import org.jspecify.annotations.Nullable;
import org.shopwright.ide.LateJobs;
import org.shopwright.report.SourceId;
import org.shopwright.ui.editor.Icons;
import org.shopwright.ui.gantt.ScenarioEditor;
import org.shopwright.ui.state.ShopSession;
import org.shopwright.ui.state.SourceEditors;
import org.shopwright.ui.whatif.AdviceDialog;

/** The fix in the editor's popup that asks what would help a late order of a shop. */
record AdviceProposal(ShopSession file, SourceId shop, String job) implements ICompletionProposal {
  static final String DESCRIPTION =
      "Tries overtime, a further shift, machine or person, and more, and shows what each would gain.";

  @Override
  public void apply(IDocument document) {
    IWorkbenchPage page = PlatformUI.getWorkbench().getActiveWorkbenchWindow().getActivePage();
    SourceEditors.open(page, file, shop, true)
        .flatMap(ScenarioEditor::of)
        .ifPresent(target -> AdviceDialog.show(target, scheduled -> Optional.of(job)));
  }

  @Override
  public String getDisplayString() {
    return LateJobs.question(job);
  }

  @Override
  public Image getImage() {
    return Icons.fix();
  }

  @Override
  public String getAdditionalProposalInfo() {
    return DESCRIPTION;
  }

  @Override
  public @Nullable IContextInformation getContextInformation() {
    return null;
  }

  @Override
  public @Nullable Point getSelection(IDocument document) {
    return null;
  }
}
