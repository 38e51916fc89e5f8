package org.shopwright.ide.bindings;

import com.google.inject.Injector;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Executor;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicBoolean;
import org.eclipse.emf.common.util.URI;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.xtext.ide.server.ILanguageServerAccess;
import org.eclipse.xtext.resource.XtextResource;
import org.eclipse.xtext.util.CancelIndicator;
import org.eclipse.xtext.util.LazyStringInputStream;
import org.jspecify.annotations.Nullable;
import org.shopwright.language.Analysis;
import org.shopwright.language.ShopPipeline;
import org.shopwright.language.ShopResource;
import org.shopwright.language.source.SourceSet;
import org.shopwright.report.Finding;
import org.shopwright.report.ShopReport;

/**
 * One version of an open shop. It is parsed once, when its model is first needed, so completion and
 * formatting never wait for that. It also holds the report, which thus never outlives its text.
 */
public final class DocumentResource extends ShopResource {
  private static final long CANCEL_CHECK_MILLIS = 5;

  private final SourceSet sources;
  private final ShopDocument document;
  private final Executor analyser;
  private final AtomicBoolean scheduling = new AtomicBoolean();
  private volatile @Nullable Analysis analysed;
  private volatile @Nullable ShopReport scheduled;

  private DocumentResource(SourceSet sources, Executor analyser) {
    this.sources = sources;
    document = new ShopDocument(sources.main().text());
    this.analyser = analyser;
  }

  /**
   * Creates a resource that is parsed on the analyser's thread when a request first needs its
   * model.
   */
  public static DocumentResource create(
      Injector language, URI uri, SourceSet sources, Executor analyser) {
    DocumentResource resource = new DocumentResource(sources, analyser);
    language.injectMembers(resource);
    resource.setURI(uri);
    return resource;
  }

  static DocumentResource of(XtextResource resource) {
    return (DocumentResource) resource;
  }

  static DocumentResource of(ILanguageServerAccess access, TextDocumentIdentifier id) {
    return access.doSyncRead(id.getUri(), context -> (DocumentResource) context.getResource());
  }

  public SourceSet sources() {
    return sources;
  }

  public ShopDocument document() {
    return document;
  }

  /** Loads and analyses the text on first use, on the caller's thread. */
  public synchronized Analysis analyze() {
    try {
      if (!isLoaded()) {
        load(new LazyStringInputStream(document.getContents()), Map.of());
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    Analysis analysis = ShopPipeline.analyze(this);
    analysed = analysis;
    return analysis;
  }

  /**
   * Waits for the analysis. It can be cancelled, because Xtext delays a change until earlier
   * requests end.
   */
  Analysis awaitAnalysis(CancelIndicator cancelled) {
    Analysis known = analysed;
    if (known != null) {
      return known;
    }
    FutureTask<Analysis> task = new FutureTask<>(this::analyze);
    analyser.execute(task);
    try {
      while (!cancelled.isCanceled()) {
        try {
          return task.get(CANCEL_CHECK_MILLIS, TimeUnit.MILLISECONDS);
        } catch (TimeoutException stillRunning) {
          continue;
        }
      }
    } catch (ExecutionException e) {
      throw new CompletionException(e.getCause());
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    task.cancel(false);
    throw new CancellationException();
  }

  /** The report on this text, once it is scheduled. */
  public @Nullable ShopReport schedule() {
    return scheduled;
  }

  /** Returns all that is known to be wrong in this file: with a report, late jobs too. */
  public List<Finding> problems() {
    ShopReport finished = scheduled;
    return Finding.in(
        sources.main().id(), finished == null ? analyze().findings() : finished.findings());
  }

  /** Returns true for the first caller only, so that a text is scheduled once. */
  public boolean beginScheduling() {
    return scheduling.compareAndSet(false, true);
  }

  public void finishScheduling(ShopReport finished) {
    scheduled = finished;
  }

  @Override
  protected SourceSet readSources(InputStream unused) {
    return sources;
  }

  @Override
  protected void doLinking() {
    // The analysis links all sources together.
  }
}
