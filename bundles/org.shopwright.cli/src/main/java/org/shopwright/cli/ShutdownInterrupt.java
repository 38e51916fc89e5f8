package org.shopwright.cli;

import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;

/** Holds the JVM's shutdown back until the command has printed what it has. */
final class ShutdownInterrupt implements Interrupt {
  /** How long shutdown waits for the output. A blocked pipe must not keep the process alive. */
  private static final long PATIENCE_SECONDS = 30;

  private final BlockingQueue<Integer> status = new ArrayBlockingQueue<>(1);
  private volatile boolean requested;

  @Override
  public BooleanSupplier intercept() {
    Runtime.getRuntime().addShutdownHook(new Thread(this::awaitCommand, "interrupt"));
    return () -> requested;
  }

  /** Ends the process, whether or not it is shutting down already. */
  void exit(int exitStatus) {
    status.add(exitStatus);
    System.exit(exitStatus);
  }

  private void awaitCommand() {
    if (!status.isEmpty()) {
      return;
    }
    requested = true;
    try {
      Integer exitStatus = status.poll(PATIENCE_SECONDS, TimeUnit.SECONDS);
      if (exitStatus != null) {
        Runtime.getRuntime().halt(exitStatus);
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}
