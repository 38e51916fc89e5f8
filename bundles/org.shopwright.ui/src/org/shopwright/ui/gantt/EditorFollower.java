package org.shopwright.ui.gantt;

import java.time.Duration;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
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
import org.shopwright.language.Analysis;
import org.shopwright.ui.state.ShopSession;

/**
 * Follows a page's active shop editor, and stays with it while another kind of editor, or a part of
 * that shop, is on top. It reports on the UI thread.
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

  /**
   * The active editor's file while it is taken for a part. Its analysis may yet show that it is
   * none.
   */
  private @Nullable ShopSession passedOver;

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
    passOver(null);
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
    if (passedOver != null) {
      followActiveEditor();
    }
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
    ShopEditor shop = active == null || follows(active) ? null : ShopEditor.of(active);
    ShopEditor chosen = shop == null ? null : wholeOf(shop).orElse(shop);
    passOver(shop == null || chosen == shop ? null : shop.file());
    if (chosen != null && !follows(chosen.part())) {
      follow(chosen);
    }
  }

  /**
   * The editor of a shop that uses a file, unless that stands alone. The followed one comes first.
   */
  private Optional<ShopEditor> wholeOf(ShopEditor part) {
    Analysis analysis = part.file().state().analysis();
    if (analysis != null && analysis.standsAlone()) {
      return Optional.empty();
    }
    Stream<ShopEditor> others =
        Arrays.stream(page.getEditorReferences())
            .flatMap(reference -> Stream.ofNullable(reference.getEditor(false)))
            .flatMap(other -> Stream.ofNullable(ShopEditor.of(other)));
    ShopEditor followed = editor;
    return (followed == null ? others : Stream.concat(Stream.of(followed), others))
        .filter(
            other ->
                other.file() != part.file()
                    && other.file().state().sources().find(part.file().id()).isPresent())
        .findFirst();
  }

  private void passOver(@Nullable ShopSession part) {
    ShopSession before = passedOver;
    if (before != null) {
      before.removeListener(stateListener);
    }
    passedOver = part;
    if (part != null) {
      part.addListener(stateListener);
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
