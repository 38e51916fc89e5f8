package org.shopwright.ui.editor.problems;

import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.contentassist.ICompletionProposal;
import org.eclipse.jface.text.contentassist.IContextInformation;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.Point;
import org.jspecify.annotations.Nullable;
import org.shopwright.ide.data.Fix;
import org.shopwright.ui.editor.Icons;
import org.shopwright.ui.editor.TextEdits;

/**
 * A fix in the editor's popup.
 *
 * @param text what its edits refer to
 */
record FixProposal(ITextViewer viewer, String text, Fix fix) implements ICompletionProposal {
  @Override
  public void apply(IDocument document) {
    TextEdits.applyIfStill(text, viewer, fix.edits());
  }

  @Override
  public String getDisplayString() {
    return fix.title();
  }

  @Override
  public Image getImage() {
    return Icons.fix();
  }

  @Override
  public @Nullable Point getSelection(IDocument document) {
    return null;
  }

  @Override
  public @Nullable String getAdditionalProposalInfo() {
    return null;
  }

  @Override
  public @Nullable IContextInformation getContextInformation() {
    return null;
  }
}
