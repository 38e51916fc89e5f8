package org.shopwright.ide.server;

import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import org.eclipse.lsp4j.ProgressParams;
import org.eclipse.lsp4j.WorkDoneProgressBegin;
import org.eclipse.lsp4j.WorkDoneProgressCreateParams;
import org.eclipse.lsp4j.WorkDoneProgressEnd;
import org.eclipse.lsp4j.WorkDoneProgressNotification;
import org.eclipse.lsp4j.WorkDoneProgressReport;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.services.LanguageClient;
import org.shopwright.ide.advice.AdviceProgress;

/** Shows a command's progress in a client that can, with a button to cancel it. */
final class ClientProgress implements AdviceProgress, AutoCloseable {
  private static final int PATIENCE_SECONDS = 2;

  private final LanguageClient client;
  private final Either<String, Integer> token;
  private final BooleanSupplier cancelled;
  private boolean shown;
  private int percent;

  ClientProgress(LanguageClient client, Either<String, Integer> token, BooleanSupplier cancelled) {
    this.client = client;
    this.token = token;
    this.cancelled = cancelled;
  }

  /** A token that is not the client's own counts only once the client has accepted it. */
  synchronized void begin(boolean isClientsToken, boolean takesTokens) {
    shown =
        isClientsToken
            || takesTokens
                && client
                    .createProgress(new WorkDoneProgressCreateParams(token))
                    .orTimeout(PATIENCE_SECONDS, TimeUnit.SECONDS)
                    .handle((none, failure) -> failure == null)
                    .join();
    WorkDoneProgressBegin begin = new WorkDoneProgressBegin();
    begin.setTitle("Shopwright");
    begin.setCancellable(true);
    begin.setPercentage(0);
    send(begin);
  }

  @Override
  public synchronized void working(String task, double done) {
    percent = Math.max(percent, (int) (100 * done));
    WorkDoneProgressReport report = new WorkDoneProgressReport();
    report.setMessage(task);
    report.setPercentage(percent);
    send(report);
  }

  @Override
  public boolean isCancelled() {
    return cancelled.getAsBoolean();
  }

  @Override
  public synchronized void close() {
    send(new WorkDoneProgressEnd());
    shown = false;
  }

  private void send(WorkDoneProgressNotification step) {
    if (shown) {
      client.notifyProgress(new ProgressParams(token, Either.forLeft(step)));
    }
  }
}
