package org.shopwright.ide.server;

import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.ThreadFactory;

/** The server's threads. None keeps the process alive. */
final class ServerThreads implements AutoCloseable {
  private final ExecutorService general = Executors.newCachedThreadPool(named("general"));
  private final ScheduledExecutorService analysis =
      Executors.newSingleThreadScheduledExecutor(named("analysis"));

  /** For listening, solving, and requests that need no analysis and so must not wait for one. */
  ExecutorService general() {
    return general;
  }

  /** One thread, so that fast typing in a large file never has several models being built. */
  ScheduledExecutorService analysis() {
    return analysis;
  }

  @Override
  public void close() {
    analysis.shutdownNow();
    general.shutdownNow();
  }

  private static ThreadFactory named(String name) {
    return task -> {
      Thread thread = new Thread(task, "shop-lsp-" + name);
      thread.setDaemon(true);
      return thread;
    };
  }
}
