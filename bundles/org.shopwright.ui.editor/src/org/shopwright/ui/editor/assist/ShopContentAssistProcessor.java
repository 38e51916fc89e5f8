package org.shopwright.ui.editor.assist;

import java.util.List;
import java.util.Optional;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.contentassist.ICompletionProposal;
import org.eclipse.jface.text.contentassist.IContentAssistProcessor;
import org.eclipse.jface.text.contentassist.IContextInformation;
import org.eclipse.jface.text.contentassist.IContextInformationValidator;
import org.jspecify.annotations.Nullable;
import org.shopwright.ide.ShopServices;
import org.shopwright.ide.data.Proposal;
import org.shopwright.language.Analysis;
import org.shopwright.ui.editor.live.LiveShop;

/** Autocomplete. The Generic Editor calls it in the background, at each letter and on request. */
public final class ShopContentAssistProcessor implements IContentAssistProcessor {
  /** The UI thread waits a moment for each list, so longer texts get one only on request. */
  private static final int LONGEST_TEXT_FOR_UNASKED = 250_000;

  static {
    // Loads the classes now, so that the first popup opens quickly.
    ICoreRunnable warmUp = monitor -> ShopServices.warmUp();
    Job.createSystem("Preparing autocomplete", warmUp).schedule();
  }

  @Override
  public ICompletionProposal[] computeCompletionProposals(ITextViewer viewer, int offset) {
    IDocument document = viewer.getDocument();
    boolean unasked = PopupOrigin.isUnasked(viewer);
    if (document == null || unasked && document.getLength() > LONGEST_TEXT_FOR_UNASKED) {
      return new ICompletionProposal[0];
    }
    String text = document.get();
    if (offset > text.length()) {
      return new ICompletionProposal[0];
    }
    LiveShop shop = LiveShop.of(viewer);
    Optional<Analysis> recent = shop == null ? Optional.empty() : shop.recent();
    List<Proposal> proposals =
        shop != null && recent.isPresent()
            ? ShopServices.complete(text, offset, recent.get(), shop.files())
            : ShopServices.complete(text, offset);
    ProposalList offer = new ProposalList(viewer, proposals, offset, unasked);
    if (unasked && offer.isInTheWay(text)) {
      return new ICompletionProposal[0];
    }
    return proposals.stream()
        .map(proposal -> new CompletionProposal(proposal, offer))
        .toArray(ICompletionProposal[]::new);
  }

  @Override
  public IContextInformation @Nullable [] computeContextInformation(
      ITextViewer viewer, int offset) {
    return null;
  }

  @Override
  public char @Nullable [] getCompletionProposalAutoActivationCharacters() {
    return null;
  }

  @Override
  public char @Nullable [] getContextInformationAutoActivationCharacters() {
    return null;
  }

  @Override
  public @Nullable String getErrorMessage() {
    return null;
  }

  @Override
  public @Nullable IContextInformationValidator getContextInformationValidator() {
    return null;
  }
}
