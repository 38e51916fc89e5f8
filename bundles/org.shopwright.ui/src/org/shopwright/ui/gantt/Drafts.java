package org.shopwright.ui.gantt;

import java.lang.reflect.InvocationTargetException;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import org.eclipse.ui.PlatformUI;
import org.shopwright.ide.data.EditRefusedException;

/** Prepares a change off the UI thread, for one that reads the edited shop again. */
final class Drafts {
  /** The work, which changes nothing. */
  interface Drafter<T> {
    T draft() throws EditRefusedException;
  }

  private Drafts() {}

  /** Waits for it with a busy cursor. Empty if the user cancels. */
  static <T> Optional<T> prepare(Drafter<T> drafter) throws EditRefusedException {
    AtomicReference<Optional<T>> draft = new AtomicReference<>(Optional.empty());
    try {
      PlatformUI.getWorkbench()
          .getProgressService()
          .busyCursorWhile(
              monitor -> {
                try {
                  draft.set(Optional.of(drafter.draft()).filter(it -> !monitor.isCanceled()));
                } catch (EditRefusedException refusal) {
                  throw new InvocationTargetException(refusal);
                }
              });
    } catch (InvocationTargetException failure) {
      if (failure.getCause() instanceof EditRefusedException refusal) {
        throw refusal;
      }
      throw new IllegalStateException(failure);
    } catch (InterruptedException cancelled) {
      return Optional.empty();
    }
    return draft.get();
  }
}
