package org.shopwright.ui.editor.live;

import java.lang.reflect.InvocationTargetException;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.handlers.HandlerUtil;
import org.eclipse.ui.texteditor.IEditorStatusLine;
import org.eclipse.ui.texteditor.ITextEditor;
import org.eclipse.ui.texteditor.ITextEditorExtension2;
import org.jspecify.annotations.Nullable;
import org.shopwright.ide.data.Mention;
import org.shopwright.ui.state.ShopSession;
import org.shopwright.ui.state.SourceEditors;

/** A command of the active shop editor. */
public abstract class ShopCommand extends AbstractHandler {
  @Override
  public final @Nullable Object execute(ExecutionEvent event) {
    if (HandlerUtil.getActiveEditor(event) instanceof ITextEditor editor) {
      LiveShop shop = LiveShop.in(editor);
      if (shop != null) {
        run(editor, shop);
      }
    }
    return null;
  }

  protected abstract void run(ITextEditor editor, LiveShop shop);

  /** Asks the user about a read-only file, as typing into it would. */
  public static boolean mayChange(ITextEditor editor) {
    return editor instanceof ITextEditorExtension2 guarded
        ? guarded.validateEditorInputState()
        : editor.isEditable();
  }

  /** Goes to a place in this or another of the shop's files. */
  public static void reveal(ITextEditor editor, LiveShop shop, Mention place) {
    ShopSession file = shop.file();
    if (file == null) {
      editor.selectAndReveal(place.span().offset(), place.span().length());
    } else {
      SourceEditors.reveal(editor, file, place);
    }
  }

  /** Does work that may read many files off the UI thread; empty if the user cancels. */
  protected static <T> Optional<T> inBackground(Supplier<T> work) {
    AtomicReference<Optional<T>> result = new AtomicReference<>(Optional.empty());
    try {
      PlatformUI.getWorkbench()
          .getProgressService()
          .busyCursorWhile(
              monitor -> result.set(Optional.of(work.get()).filter(done -> !monitor.isCanceled())));
    } catch (InvocationTargetException e) {
      throw new IllegalStateException(e.getCause());
    } catch (InterruptedException cancelled) {
      return Optional.empty();
    }
    return result.get();
  }

  /** Says in the status line why the command did nothing. */
  protected static void refuse(ITextEditor editor, @Nullable String reason) {
    IEditorStatusLine statusLine = editor.getAdapter(IEditorStatusLine.class);
    if (statusLine != null) {
      statusLine.setMessage(true, reason, null);
    }
  }
}
