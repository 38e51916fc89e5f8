package org.shopwright.ide.server;

import com.google.inject.Inject;
import com.google.inject.Singleton;
import java.util.concurrent.CompletableFuture;
import org.eclipse.xtext.ide.server.concurrent.RequestManager;
import org.eclipse.xtext.ide.server.concurrent.WriteRequest;
import org.eclipse.xtext.service.OperationCanceledManager;

/** Xtext's queue, with a way to take a turn in it that cancels no request. */
@Singleton
final class ShopRequestManager extends RequestManager {
  @Inject
  ShopRequestManager(ServerThreads threads, OperationCanceledManager cancellations) {
    super(threads.general(), cancellations);
  }

  /** For opening, saving and closing, which leave the answers about a text as true as they were. */
  synchronized void runInTurn(Runnable step) {
    submit(
        new WriteRequest<Boolean, Boolean>(
            this,
            () -> {
              step.run();
              return true;
            },
            (cancelled, done) -> done,
            CompletableFuture.allOf()));
  }
}
