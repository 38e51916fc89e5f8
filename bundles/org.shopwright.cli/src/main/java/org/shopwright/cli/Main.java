package org.shopwright.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.util.Locale;
import java.util.Set;
import org.shopwright.language.ShopPipeline;
import org.shopwright.report.format.ReportFormat;

/** Runs the command in a process of its own. */
public final class Main {
  private static final Set<String> USE_THE_LANGUAGE =
      Set.of("schedule", "check", "import", "baseline", "advance");

  private Main() {}

  /** Runs the command and exits with its status. */
  public static void main(String[] args) {
    Locale.setDefault(Locale.ROOT);
    if (args.length > 1 && USE_THE_LANGUAGE.contains(args[0])) {
      warmUp();
    }
    ShutdownInterrupt interrupt = new ShutdownInterrupt();
    Console console =
        new Console(
            System.in,
            new FileOutputStream(FileDescriptor.out),
            new FileOutputStream(FileDescriptor.err),
            Boolean.getBoolean("shopwright.terminal") && !"dumb".equals(System.getenv("TERM")),
            columns(),
            interrupt);
    Thread.setDefaultUncaughtExceptionHandler(
        (thread, failure) -> console.tell(Failures.describe(failure)));
    interrupt.exit(RootCommand.run(console, args));
  }

  private static int columns() {
    int columns = Integer.getInteger("shopwright.columns", 0);
    return columns > 0 ? columns : ReportFormat.DEFAULT_COLUMNS;
  }

  /** Loads the language on another thread, while the arguments are parsed and the file is read. */
  private static void warmUp() {
    Thread thread = new Thread(ShopPipeline::warmUp, "warm-up");
    thread.setDaemon(true);
    thread.start();
  }
}
