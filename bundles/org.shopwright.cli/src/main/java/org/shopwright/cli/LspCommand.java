package org.shopwright.cli;

import java.util.concurrent.Callable;
import org.shopwright.ide.server.ShopServer;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code shop lsp}. */
@Command(
    description = "Run the language server on standard input and output.",
    optionListHeading = "%n")
final class LspCommand implements Callable<Integer> {
  private final Console console;

  /**
   * Accepted and ignored: many editors pass it, and standard input and output is the only
   * transport.
   */
  @Option(names = "--stdio", hidden = true)
  boolean stdio;

  LspCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() {
    return ShopServer.serve(console.in(), console.out());
  }
}
