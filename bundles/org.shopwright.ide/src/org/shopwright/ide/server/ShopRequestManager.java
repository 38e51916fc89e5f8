package org.shopwright.ide.server;

import com.google.inject.Inject;
import com.google.inject.Singleton;
import java.util.concurrent.CompletableFuture;
import org.eclipse.xtext.ide.server.concurrent.RequestManager;
import org.eclipse.xtext.ide.server.concurrent.WriteRequest;
import org.eclipse.xtext.service.OperationCanceledManager;

/** Xtext's request queue, plus a write that does not cancel pending reads. */
@Singleton
final class ShopRequestManager extends RequestManager {
  @Inject
  ShopRequestManager(ServerThreads threads, OperationCanceledManager cancellations) {
    super(threads.general(), cancellations);
  }

  /** For opening, saving and closing, which change no text and so outdate no pending answer. */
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
