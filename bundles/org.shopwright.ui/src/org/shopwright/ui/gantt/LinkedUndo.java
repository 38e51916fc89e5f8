package org.shopwright.ui.gantt;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.core.commands.operations.IOperationHistory;
import org.eclipse.core.commands.operations.IUndoContext;
import org.eclipse.core.commands.operations.IUndoableOperation;
import org.eclipse.core.commands.operations.OperationHistoryFactory;
import org.eclipse.core.runtime.ILog;
import org.eclipse.jface.text.IDocument;
import org.eclipse.swt.widgets.Display;
import org.eclipse.text.undo.DocumentUndoEvent;
import org.eclipse.text.undo.DocumentUndoManagerRegistry;
import org.eclipse.text.undo.IDocumentUndoManager;

/** Makes the latest changes of several documents one: an undo or a redo in any takes all along. */
final class LinkedUndo {
  private static final IOperationHistory HISTORY = OperationHistoryFactory.getOperationHistory();

  private final Map<IDocumentUndoManager, IUndoableOperation> changes = new LinkedHashMap<>();

  private boolean following;

  private LinkedUndo() {}

  /** For the UI thread. The link lasts as long as the documents' histories. */
  static void link(List<IDocument> documents) {
    LinkedUndo link = new LinkedUndo();
    Display display = Display.getCurrent();
    for (IDocument document : documents) {
      IDocumentUndoManager manager = DocumentUndoManagerRegistry.getDocumentUndoManager(document);
      link.changes.put(manager, HISTORY.getUndoOperation(manager.getUndoContext()));
      manager.addDocumentUndoListener(
          event -> {
            boolean undone = (event.getEventType() & DocumentUndoEvent.UNDONE) != 0;
            if (!link.following
                && (undone || (event.getEventType() & DocumentUndoEvent.REDONE) != 0)) {
              // The history moves the change to its other list only after this event.
              display.asyncExec(() -> link.follow(manager, undone));
            }
          });
    }
  }

  private void follow(IDocumentUndoManager leader, boolean undone) {
    if (!isNext(leader, !undone)) {
      return;
    }
    following = true;
    try {
      for (IDocumentUndoManager other : changes.keySet()) {
        if (isNext(other, undone) && undone) {
          other.undo();
        } else if (isNext(other, undone)) {
          other.redo();
        }
      }
    } catch (ExecutionException failure) {
      ILog.get().error("Cannot undo or redo the change in all of the shop's files", failure);
    } finally {
      following = false;
    }
  }

  /** Whether the linked change is the next that a document would undo, or else redo. */
  private boolean isNext(IDocumentUndoManager manager, boolean toUndo) {
    IUndoContext context = manager.getUndoContext();
    IUndoableOperation next =
        toUndo ? HISTORY.getUndoOperation(context) : HISTORY.getRedoOperation(context);
    return next != null && next.equals(changes.get(manager));
  }
}
