package org.shopwright.ui.editor.assist;

import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.DocumentEvent;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.contentassist.ICompletionProposal;
import org.eclipse.jface.text.contentassist.ICompletionProposalExtension2;
import org.eclipse.jface.text.contentassist.ICompletionProposalExtension6;
import org.eclipse.jface.text.contentassist.IContextInformation;
import org.eclipse.jface.text.link.LinkedModeModel;
import org.eclipse.jface.text.link.LinkedModeUI;
import org.eclipse.jface.text.link.LinkedPosition;
import org.eclipse.jface.text.link.LinkedPositionGroup;
import org.eclipse.jface.viewers.StyledString;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.Point;
import org.eclipse.ui.texteditor.link.EditorLinkedModeUI;
import org.jspecify.annotations.Nullable;
import org.shopwright.ide.data.Edit;
import org.shopwright.ide.data.Proposal;
import org.shopwright.language.text.Span;
import org.shopwright.ui.editor.Icons;
import org.shopwright.ui.editor.colors.ColorRole;

/** One entry of the popup. A template's fields are filled in turn, with Tab. */
final class CompletionProposal
    implements ICompletionProposal, ICompletionProposalExtension2, ICompletionProposalExtension6 {
  private final Proposal proposal;
  private final ProposalList offer;
  private @Nullable Point selection;

  CompletionProposal(Proposal proposal, ProposalList offer) {
    this.proposal = proposal;
    this.offer = offer;
  }

  @Override
  public void apply(IDocument document) {
    insert(document, offer.invokedAt());
  }

  @Override
  public void apply(ITextViewer viewer, char trigger, int stateMask, int offset) {
    insert(viewer.getDocument(), offset);
    if (!proposal.fields().isEmpty()) {
      try {
        enterFields(viewer);
      } catch (BadLocationException e) {
        throw new IllegalStateException("A field lies outside its template", e);
      }
    }
  }

  @Override
  public boolean validate(IDocument document, int offset, @Nullable DocumentEvent event) {
    return offer.keeps(proposal, offset);
  }

  @Override
  public @Nullable Point getSelection(IDocument document) {
    return selection;
  }

  @Override
  public String getDisplayString() {
    return proposal.label();
  }

  @Override
  public StyledString getStyledDisplayString() {
    return ColorRole.withDetail(
        proposal.label(), proposal.detail(), offer.viewer().getTextWidget());
  }

  @Override
  public Image getImage() {
    return Icons.of(proposal.kind());
  }

  @Override
  public @Nullable String getAdditionalProposalInfo() {
    return switch (proposal.kind()) {
      case TEMPLATE -> proposal.edit().text();
      // The list is too narrow for a keyword's help.
      case KEYWORD -> proposal.detail();
      default -> null;
    };
  }

  @Override
  public @Nullable IContextInformation getContextInformation() {
    return null;
  }

  @Override
  public void selected(ITextViewer viewer, boolean smartToggle) {}

  @Override
  public void unselected(ITextViewer viewer) {}

  private void insert(IDocument document, int caret) {
    Edit edit = proposal.edit();
    try {
      // What was typed while the popup was open is replaced too.
      document.replace(
          edit.offset(), Math.max(0, edit.length() + caret - offer.invokedAt()), edit.text());
    } catch (BadLocationException e) {
      throw new IllegalStateException("The proposal is not of this text", e);
    }
    selection = new Point(edit.offset() + proposal.caret(), 0);
  }

  private void enterFields(ITextViewer viewer) throws BadLocationException {
    int start = proposal.edit().offset();
    LinkedModeModel model = new LinkedModeModel();
    int turn = 0;
    for (Span field : proposal.fields()) {
      LinkedPositionGroup group = new LinkedPositionGroup();
      group.addPosition(
          new LinkedPosition(viewer.getDocument(), start + field.offset(), field.length(), turn++));
      model.addGroup(group);
    }
    model.forceInstall();
    LinkedModeUI fields = new EditorLinkedModeUI(model, viewer);
    fields.setExitPosition(viewer, start + proposal.caret(), 0, Integer.MAX_VALUE);
    fields.setCyclingMode(LinkedModeUI.CYCLE_NEVER);
    fields.enter();
    selection =
        new Point(fields.getSelectedRegion().getOffset(), fields.getSelectedRegion().getLength());
  }
}
