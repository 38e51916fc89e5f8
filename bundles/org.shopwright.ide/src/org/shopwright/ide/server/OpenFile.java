package org.shopwright.ide.server;

import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.shopwright.engine.Progress;
import org.shopwright.ide.bindings.DocumentResource;
import org.shopwright.ide.files.EditedShop;
import org.shopwright.language.Analysis;
import org.shopwright.language.ShopPipeline;
import org.shopwright.language.source.Source;
import org.shopwright.report.ShopReport;
import org.shopwright.report.SourceId;

/** An open file: it is validated as it changes, and scheduled when it is opened or saved. */
final class OpenFile {
  /** Skips the texts within a burst of changes, such as those of a held key. */
  private static final long TYPING_PAUSE_MILLIS = 50;

  private final SourceId id;
  private final Function<EditedShop, DocumentResource> resources;
  private final ServerParts server;
  private volatile DocumentResource current;
  private volatile @Nullable DocumentResource lastScheduled;
  private volatile boolean closed;

  /** Its text is among the server's documents already. */
  OpenFile(SourceId id, Function<EditedShop, DocumentResource> resources, ServerParts server) {
    this.id = id;
    this.resources = resources;
    this.server = server;
    current = resources.apply(read());
  }

  DocumentResource current() {
    return current;
  }

  private boolean isCurrent(DocumentResource resource) {
    return !closed && current == resource;
  }

  /** Takes up a new text of this file. */
  synchronized void change(int version, String text) {
    server.documents().put(id, text, version);
    validate(read());
  }

  /** Takes up what is typed in the shop's other files. */
  synchronized void follow() {
    EditedShop shop = read();
    if (!shop.equals(current.shop())) {
      validate(shop);
    }
  }

  /** Takes up a change on disk. */
  synchronized void refresh() {
    if (!closed && !read().equals(current.shop())) {
      validateAndSchedule();
    }
  }

  /** Reads the shop again, and publishes its problems and then those of its schedule. */
  synchronized void validateAndSchedule() {
    DocumentResource resource = moveTo(read());
    server.threads().analysis().execute(guarded(() -> publishAndSchedule(resource)));
  }

  synchronized void close() {
    closed = true;
  }

  private void validate(EditedShop shop) {
    DocumentResource resource = moveTo(shop);
    server
        .threads()
        .analysis()
        .schedule(guarded(() -> publish(resource)), TYPING_PAUSE_MILLIS, TimeUnit.MILLISECONDS);
  }

  private EditedShop read() {
    return EditedShop.read(
        server.documents(), new Source(id, server.documents().find(id).orElseThrow().text()));
  }

  /** An undo that leads back to the scheduled text brings its schedule back. */
  private DocumentResource moveTo(EditedShop shop) {
    DocumentResource before = current;
    DocumentResource scheduled = lastScheduled;
    if (scheduled != null && scheduled.shop().equals(shop)) {
      current = scheduled;
    } else if (!before.shop().equals(shop)) {
      DocumentResource fresh = resources.apply(shop);
      fresh.succeed(before);
      current = fresh;
    }
    if (before.schedule() != current.schedule()) {
      server.client().refreshHints();
    }
    return current;
  }

  /** A part of a shop that is open too gets that shop's report, and needs no search of its own. */
  private void publishAndSchedule(DocumentResource resource) {
    publish(resource);
    if (!isCurrent(resource)) {
      return;
    }
    SourceId shop = resource.analyze().sources().main().id();
    if (!shop.equals(id) && server.documents().isEdited(shop)) {
      server.open().forEach(other -> other.share(other.current));
    } else if (resource.beginScheduling()) {
      server.threads().general().execute(guarded(() -> schedule(resource)));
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
    server
        .threads()
        .analysis()
        .execute(
            guarded(
                () -> {
                  publish(resource);
                  share(resource);
                }));
    server.client().refreshHints();
  }

  private void share(DocumentResource resource) {
    ShopReport report = resource.schedule();
    for (OpenFile other : server.open()) {
      DocumentResource part = other.current;
      if (report != null && part.adopt(resource.analyze().sources(), report)) {
        other.publish(part);
        server.client().refreshHints();
      }
    }
  }

  /** Runs on the analysis thread only, which keeps the notifications in order. */
  private void publish(DocumentResource resource) {
    if (!isCurrent(resource)) {
      return;
    }
    Runnable publication = server.board().prepare(resource);
    synchronized (this) {
      if (isCurrent(resource)) {
        publication.run();
      }
    }
  }

  /** Shows a task's failure to the user. The executor would swallow it. */
  Runnable guarded(Runnable task) {
    return () -> {
      try {
        task.run();
      } catch (RuntimeException | OutOfMemoryError e) {
        if (!closed) {
          server.client().showError("Shopwright could not process " + id.name() + ": " + e);
        }
      }
    };
  }
}
