package org.shopwright.benchmarks.solving;

import java.io.IOException;
import java.util.concurrent.Callable;
import picocli.CommandLine;

/** Starts a benchmark. Bad input gets one line; a solver's fault keeps its stack trace. */
final class Launcher {
  private Launcher() {}

  static int run(Callable<Integer> benchmark, String[] args) {
    return new CommandLine(benchmark)
        .setCaseInsensitiveEnumValuesAllowed(true)
        .setExecutionExceptionHandler(
            (failure, command, parsed) -> {
              if (failure instanceof IOException || failure instanceof IllegalArgumentException) {
                System.err.println(failure);
                return 1;
              }
              throw failure;
            })
        .execute(args);
  }
}
