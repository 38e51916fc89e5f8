package org.shopwright.ide.server;

import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.TextDocumentContentChangeEvent;
import org.jspecify.annotations.Nullable;
import org.shopwright.engine.Progress;
import org.shopwright.ide.bindings.DocumentResource;
import org.shopwright.ide.bindings.LspMessages;
import org.shopwright.language.Analysis;
import org.shopwright.language.ShopPipeline;
import org.shopwright.language.source.SourceSet;
import org.shopwright.report.ShopReport;
import org.shopwright.report.SourceId;

/** An open file: it is validated as it changes, and scheduled when it is opened or saved. */
final class OpenFile {
  /** Skips the texts within a burst of changes, such as those of a held key. */
  private static final long TYPING_PAUSE_MILLIS = 50;

  private final String uri;
  private final OpenDocuments documents;
  private final Function<SourceSet, DocumentResource> resources;
  private final ClientNotifier client;
  private final ServerThreads threads;
  private volatile DocumentResource current;
  private volatile @Nullable DocumentResource lastScheduled;
  private volatile boolean closed;
  private int version;

  OpenFile(
      String uri,
      int version,
      String text,
      OpenDocuments documents,
      Function<SourceSet, DocumentResource> resources,
      ClientNotifier client,
      ServerThreads threads) {
    this.uri = uri;
    this.version = version;
    this.documents = documents;
    this.resources = resources;
    this.client = client;
    this.threads = threads;
    current = resources.apply(sourcesWith(text));
  }

  DocumentResource current() {
    return current;
  }

  private boolean isCurrent(DocumentResource resource) {
    return !closed && current == resource;
  }

  synchronized void change(int newVersion, Iterable<TextDocumentContentChangeEvent> changes) {
    DocumentResource before = current;
    DocumentResource after =
        reuse(sourcesWith(before.document().applyTextDocumentChanges(changes).getContents()));
    current = after;
    version = newVersion;
    if (before.schedule() != after.schedule()) {
      client.refreshHints();
    }
    Runnable validation = guarded(() -> publish(after));
    threads.analysis().schedule(validation, TYPING_PAUSE_MILLIS, TimeUnit.MILLISECONDS);
  }

  /** Takes up a change to the shop's other files. */
  synchronized void refresh() {
    if (!sourcesWith(current.document().getContents()).equals(current.sources())) {
      validateAndSchedule();
    }
  }

  /** Reads the shop again, and publishes its problems and then those of its schedule. */
  synchronized void validateAndSchedule() {
    current = reuse(sourcesWith(current.document().getContents()));
    DocumentResource resource = current;
    threads.analysis().execute(guarded(() -> publishAndSchedule(resource)));
  }

  synchronized void close() {
    closed = true;
  }

  /** Stores this file's new text, and reads its shop from the open documents. */
  private SourceSet sourcesWith(String text) {
    SourceId id = new SourceId(uri);
    documents.put(id, text);
    return SourceSet.read(documents, id);
  }

  /** An undo that leads back to the scheduled text brings its schedule back. */
  private DocumentResource reuse(SourceSet sources) {
    DocumentResource scheduled = lastScheduled;
    if (scheduled != null && scheduled.sources().equals(sources)) {
      return scheduled;
    }
    return current.sources().equals(sources) ? current : resources.apply(sources);
  }

  private void publishAndSchedule(DocumentResource resource) {
    publish(resource);
    if (isCurrent(resource) && resource.beginScheduling()) {
      threads.general().execute(guarded(() -> schedule(resource)));
    }
  }

  private void schedule(DocumentResource resource) {
    Progress untilChanged =
        new Progress() {
          @Override
          public boolean isCancelled() {
            return !isCurrent(resource);
          }
        };
    Analysis analysis = resource.analyze();
    ShopReport report = ShopPipeline.schedule(analysis, analysis.settings(), untilChanged);
    if (untilChanged.isCancelled()) {
      return;
    }
    resource.finishScheduling(report);
    lastScheduled = resource;
    threads.analysis().execute(guarded(() -> publish(resource)));
    client.refreshHints();
  }

  /** Runs on the analysis thread only, which keeps the notifications in order. */
  private void publish(DocumentResource resource) {
    if (!isCurrent(resource)) {
      return;
    }
    List<Diagnostic> problems =
        resource.problems().stream()
            .map(finding -> LspMessages.diagnostic(finding, resource.document()))
            .toList();
    synchronized (this) {
      if (isCurrent(resource)) {
        client.publish(uri, version, problems);
      }
    }
  }

  /** Shows a task's failure to the user. The executor would swallow it. */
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
