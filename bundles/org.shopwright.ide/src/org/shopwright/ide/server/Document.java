package org.shopwright.ide.server;

import java.util.List;
import java.util.concurrent.TimeUnit;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.TextDocumentContentChangeEvent;
import org.jspecify.annotations.Nullable;
import org.shopwright.engine.Progress;
import org.shopwright.language.Analysis;
import org.shopwright.language.ShopPipeline;
import org.shopwright.report.ShopReport;

/** An open file: it is validated as it changes, and scheduled when it is opened or saved. */
final class Document {
  /** Skips the texts within a burst of changes, such as those of a held key. */
  private static final long TYPING_PAUSE_MILLIS = 50;

  private final String uri;
  private final Client client;
  private final Workers workers;
  private volatile Snapshot current;
  private volatile @Nullable Snapshot lastScheduled;
  private volatile boolean closed;
  private int version;

  Document(String uri, int version, String text, Client client, Workers workers) {
    this.uri = uri;
    this.version = version;
    this.client = client;
    this.workers = workers;
    current = new Snapshot(text);
  }

  Snapshot current() {
    return current;
  }

  boolean isCurrent(Snapshot snapshot) {
    return !closed && current == snapshot;
  }

  synchronized void change(int newVersion, List<TextDocumentContentChangeEvent> changes) {
    Snapshot before = current;
    Snapshot after = reuse(Changes.apply(before.text(), before.positions(), changes));
    current = after;
    version = newVersion;
    if (before.report() != after.report()) {
      client.refreshHints();
    }
    Runnable validation = guarded(() -> publish(after));
    workers.analysis().schedule(validation, TYPING_PAUSE_MILLIS, TimeUnit.MILLISECONDS);
  }

  /** Publishes the problems of the text, and then those of its schedule. */
  void validateAndSchedule() {
    Snapshot snapshot = current;
    workers.analysis().execute(guarded(() -> publishAndSchedule(snapshot)));
  }

  synchronized void close() {
    closed = true;
  }

  /** An undo that leads back to the scheduled text brings its schedule back. */
  private Snapshot reuse(String text) {
    Snapshot scheduled = lastScheduled;
    if (scheduled != null && scheduled.text().equals(text)) {
      return scheduled;
    }
    return current.text().equals(text) ? current : new Snapshot(text);
  }

  private void publishAndSchedule(Snapshot snapshot) {
    publish(snapshot);
    if (isCurrent(snapshot) && snapshot.beginScheduling()) {
      workers.general().execute(guarded(() -> schedule(snapshot)));
    }
  }

  private void schedule(Snapshot snapshot) {
    Progress untilChanged =
        new Progress() {
          @Override
          public boolean isCancelled() {
            return !isCurrent(snapshot);
          }
        };
    Analysis analysis = snapshot.analysis();
    ShopReport report = ShopPipeline.schedule(analysis, analysis.settings(), untilChanged);
    if (untilChanged.isCancelled()) {
      return;
    }
    snapshot.finishScheduling(report);
    lastScheduled = snapshot;
    workers.analysis().execute(guarded(() -> publish(snapshot)));
    client.refreshHints();
  }

  /** Runs on the analysis thread only, which keeps the notifications in order. */
  private void publish(Snapshot snapshot) {
    if (!isCurrent(snapshot)) {
      return;
    }
    List<Diagnostic> problems =
        snapshot.findings().stream()
            .map(finding -> Messages.diagnostic(finding, snapshot.positions()))
            .toList();
    synchronized (this) {
      if (isCurrent(snapshot)) {
        client.publish(uri, version, problems);
      }
    }
  }

  /** An executor would swallow the failure, and the user would wait for problems in vain. */
  private Runnable guarded(Runnable task) {
    return () -> {
      try {
        task.run();
      } catch (RuntimeException | OutOfMemoryError e) {
        if (!closed) {
          client.showError("Shopwright could not process " + uri + ": " + e);
        }
      }
    };
  }
}
