package org.shopwright.engine.internal.support;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Function;
import java.util.function.Supplier;

/** The threads of one search. They do not keep the program alive. */
public final class Threads implements AutoCloseable {
  private final ExecutorService executor;

  /** Makes so many threads, as they are needed. */
  public Threads(int count) {
    executor = Executors.newFixedThreadPool(count, Threads::daemon);
  }

  private static Thread daemon(Runnable body) {
    Thread thread = new Thread(body, "Shopwright search");
    thread.setDaemon(true);
    return thread;
  }

  /** Starts a task. */
  public <T> CompletableFuture<T> start(Supplier<T> task) {
    return CompletableFuture.supplyAsync(task, executor);
  }

  /** Waits for a task. An error, such as a lack of memory, is thrown as itself. */
  public static <T> T await(CompletableFuture<T> task) {
    try {
      return task.join();
    } catch (CompletionException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw e;
    }
  }

  /** Applies a function to all items side by side, and returns the results in their order. */
  public <T, R> List<R> map(List<T> items, Function<T, R> function) {
    List<CompletableFuture<R>> tasks =
        items.stream().map(item -> start(() -> function.apply(item))).toList();
    return tasks.stream().map(Threads::await).toList();
  }

  @Override
  public void close() {
    executor.shutdown();
  }
}
