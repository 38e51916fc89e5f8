package org.shopwright.cli;

import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** {@code shop ide}. A checkout's launcher starts the workbench itself, and never gets here. */
@Command(description = "Open the Eclipse workbench.", parameterListHeading = "%n")
final class IdeCommand implements Callable<Integer> {
  private final Console console;

  @Parameters(
      paramLabel = "WORKSPACE",
      arity = "0..1",
      description = "The folder that holds the workbench's projects.")
  @Nullable Path workspace;

  IdeCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() {
    console.tell("error: the workbench is a separate download; see docs/install.md");
    return ExitStatus.USAGE;
  }
}
