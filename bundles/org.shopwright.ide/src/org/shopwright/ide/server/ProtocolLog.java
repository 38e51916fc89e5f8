package org.shopwright.ide.server;

import java.util.logging.ConsoleHandler;
import java.util.logging.Formatter;
import java.util.logging.Handler;
import java.util.logging.LogRecord;
import java.util.logging.Logger;

/** Puts LSP4J's complaints on standard error as one line each, in place of stack traces. */
final class ProtocolLog extends Formatter {
  /** Held here, since a logger that nobody holds forgets its settings. */
  private static final Logger LOGGER = Logger.getLogger("org.eclipse.lsp4j");

  private ProtocolLog() {}

  static synchronized void install() {
    if (LOGGER.getUseParentHandlers()) {
      Handler handler = new ConsoleHandler();
      handler.setFormatter(new ProtocolLog());
      LOGGER.addHandler(handler);
      LOGGER.setUseParentHandlers(false);
    }
  }

  @Override
  public String format(LogRecord entry) {
    String message = formatMessage(entry).strip().replaceAll("\\s+", " ");
    return "shop lsp: " + message + System.lineSeparator();
  }
}
