package org.shopwright.ui.editor.assist;

import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.contentassist.ContentAssistEvent;
import org.eclipse.jface.text.contentassist.ICompletionListener;
import org.eclipse.jface.text.contentassist.ICompletionProposal;
import org.eclipse.jface.text.source.ISourceViewerExtension4;
import org.jspecify.annotations.Nullable;
import org.shopwright.ui.editor.live.LiveBinding;

/** Knows whether autocomplete was asked for or came with typing, which a processor is not told. */
public final class PopupOrigin extends LiveBinding implements ICompletionListener {
  private static final Set<ITextViewer> UNASKED = ConcurrentHashMap.newKeySet();

  static boolean isUnasked(ITextViewer viewer) {
    return UNASKED.contains(viewer);
  }

  @Override
  public void install(ITextViewer viewer) {
    super.install(viewer);
    // The editor makes its content assistant right after this call.
    shop()
        .later(
            () -> {
              if (viewer instanceof ISourceViewerExtension4 source
                  && source.getContentAssistantFacade() != null) {
                source.getContentAssistantFacade().addCompletionListener(this);
              }
            });
  }

  @Override
  public void uninstall() {
    super.uninstall();
    UNASKED.remove(shop().viewer());
  }

  @Override
  public void assistSessionStarted(ContentAssistEvent event) {
    if (event.isAutoActivated) {
      UNASKED.add(shop().viewer());
    } else {
      UNASKED.remove(shop().viewer());
    }
  }

  @Override
  public void assistSessionEnded(ContentAssistEvent event) {}

  @Override
  public void selectionChanged(@Nullable ICompletionProposal proposal, boolean smartToggle) {}
}
