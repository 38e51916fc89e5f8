package org.shopwright.ui.gantt;

import java.time.Duration;
import java.util.function.Consumer;
import org.eclipse.jface.text.DocumentEvent;
import org.eclipse.jface.text.IDocumentListener;
import org.eclipse.jface.text.ITextSelection;
import org.eclipse.jface.util.Throttler;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.ISelectionListener;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchPartReference;
import org.jspecify.annotations.Nullable;
import org.shopwright.ui.state.ShopSession;

/**
 * Follows a page's active shop editor, and stays with it while another kind of editor is on top. It
 * reports on the UI thread.
 */
final class EditorFollower implements IPartListener2, IDocumentListener {
  private static final int QUIET_MILLIS = 120;

  /** What the follower reports. */
  interface FollowListener {
    /** Another editor is followed now, or none. */
    void switched();

    /** The text or the state of its scheduling has changed. */
    void changed();

    void caretMoved(ITextSelection selection);
  }

  private final IWorkbenchPage page;
  private final Display display;
  private final FollowListener listener;
  private final Consumer<ShopSession> stateListener;
  private final ISelectionListener caretListener;
  private final Runnable afterTyping = this::typingPaused;
  private @Nullable ShopEditor editor;

  EditorFollower(IWorkbenchPage page, Display display, FollowListener listener) {
    this.page = page;
    this.display = display;
    this.listener = listener;
    Throttler updates = new Throttler(display, Duration.ofMillis(20), this::stateChanged);
    stateListener = file -> updates.throttledAsyncExec();
    caretListener =
        (part, selection) -> {
          if (selection instanceof ITextSelection text && follows(part)) {
            listener.caretMoved(text);
          }
        };
  }

  void start() {
    page.addPartListener(this);
    page.addPostSelectionListener(caretListener);
    followActiveEditor();
  }

  void dispose() {
    page.removePartListener(this);
    page.removePostSelectionListener(caretListener);
    detach();
  }

  @Nullable ShopEditor editor() {
    return editor;
  }

  @Override
  public void partActivated(IWorkbenchPartReference reference) {
    followActiveEditor();
  }

  @Override
  public void partBroughtToTop(IWorkbenchPartReference reference) {
    followActiveEditor();
  }

  @Override
  public void partOpened(IWorkbenchPartReference reference) {
    followActiveEditor();
  }

  @Override
  public void partInputChanged(IWorkbenchPartReference reference) {
    if (reference.getPart(false) instanceof IEditorPart part && follows(part)) {
      follow(ShopEditor.of(part));
    }
  }

  @Override
  public void partClosed(IWorkbenchPartReference reference) {
    if (follows(reference.getPart(false))) {
      follow(null);
    }
  }

  @Override
  public void documentAboutToBeChanged(DocumentEvent event) {}

  @Override
  public void documentChanged(DocumentEvent event) {
    if (Display.getCurrent() != null) {
      display.timerExec(QUIET_MILLIS, afterTyping);
    } else {
      display.asyncExec(afterTyping);
    }
  }

  private void typingPaused() {
    ShopEditor followed = editor;
    if (followed != null) {
      followed.followUndo();
      listener.changed();
    }
  }

  private void stateChanged() {
    if (editor != null) {
      listener.changed();
    }
  }

  private boolean follows(@Nullable Object part) {
    ShopEditor followed = editor;
    return followed != null && followed.part().equals(part);
  }

  private void followActiveEditor() {
    IEditorPart active = page.getActiveEditor();
    if (active != null && !follows(active)) {
      ShopEditor shop = ShopEditor.of(active);
      if (shop != null) {
        follow(shop);
      }
    }
  }

  private void follow(@Nullable ShopEditor next) {
    detach();
    editor = next;
    if (next != null) {
      next.file().addListener(stateListener);
      next.document().addDocumentListener(this);
    }
    listener.switched();
  }

  private void detach() {
    ShopEditor followed = editor;
    if (followed != null) {
      followed.file().removeListener(stateListener);
      followed.document().removeDocumentListener(this);
    }
    editor = null;
  }
}
