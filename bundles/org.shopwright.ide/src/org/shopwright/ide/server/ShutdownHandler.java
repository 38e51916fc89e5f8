package org.shopwright.ide.server;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import org.eclipse.xtext.ide.server.ILanguageServerShutdownAndExitHandler;

/**
 * Records the client's shutdown and exit, for the exit status. Xtext's own handler would end the
 * process.
 */
final class ShutdownHandler implements ILanguageServerShutdownAndExitHandler {
  private final CompletableFuture<Boolean> over = new CompletableFuture<>();
  private volatile boolean shutDown;

  @Override
  public void shutdown() {
    shutDown = true;
  }

  @Override
  public void exit() {
    over.complete(true);
  }

  /** Waits for the client's input to close, which also counts as an exit. */
  void follow(Future<Void> listening) {
    try {
      listening.get();
      over.complete(true);
    } catch (ExecutionException e) {
      over.complete(false);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      over.complete(false);
    }
  }

  int awaitStatus() {
    return over.join() && shutDown ? 0 : 1;
  }
}
