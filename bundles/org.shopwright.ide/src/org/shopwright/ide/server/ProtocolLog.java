package org.shopwright.ide.server;

import java.util.logging.ConsoleHandler;
import java.util.logging.Formatter;
import java.util.logging.Handler;
import java.util.logging.LogRecord;
import java.util.logging.Logger;
import org.apache.log4j.AppenderSkeleton;
import org.apache.log4j.Level;
import org.apache.log4j.spi.LoggingEvent;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;

/** Puts LSP4J's and Xtext's complaints on standard error as one line each, without stack traces. */
final class ProtocolLog extends Formatter {
  /** Held here, since a logger that nobody holds forgets its settings. */
  private static final Logger LOGGER = Logger.getLogger("org.eclipse.lsp4j");

  /** Forwards Xtext's log, except for error responses, which the client has received. */
  private static final class FromXtext extends AppenderSkeleton {
    @Override
    protected void append(LoggingEvent event) {
      var failure = event.getThrowableInformation();
      Throwable cause = failure == null ? null : failure.getThrowable();
      while (cause != null && cause.getCause() != null) {
        cause = cause.getCause();
      }
      if (!(cause instanceof ResponseErrorException)) {
        LOGGER.warning(event.getRenderedMessage() + (cause == null ? "" : " " + cause));
      }
    }

    @Override
    public boolean requiresLayout() {
      return false;
    }

    @Override
    public void close() {}
  }

  private ProtocolLog() {}

  static synchronized void install() {
    if (LOGGER.getUseParentHandlers()) {
      Handler handler = new ConsoleHandler();
      handler.setFormatter(new ProtocolLog());
      LOGGER.addHandler(handler);
      LOGGER.setUseParentHandlers(false);
      var xtext = org.apache.log4j.Logger.getLogger("org.eclipse.xtext");
      xtext.setLevel(Level.WARN);
      xtext.setAdditivity(false);
      xtext.addAppender(new FromXtext());
    }
  }

  @Override
  public String format(LogRecord entry) {
    String message = formatMessage(entry).strip().replaceAll("\\s+", " ");
    return "shop lsp: " + message + System.lineSeparator();
  }
}
