package org.shopwright.ide.bindings;

import com.google.inject.Injector;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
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
import org.shopwright.ide.files.EditedShop;
import org.shopwright.ide.files.UseFindings;
import org.shopwright.language.Analysis;
import org.shopwright.language.ShopPipeline;
import org.shopwright.language.ShopResource;
import org.shopwright.language.source.SourceProvider;
import org.shopwright.language.source.SourceSet;
import org.shopwright.report.Finding;
import org.shopwright.report.ShopReport;

/**
 * One version of an open shop. It is parsed once, when its model is first needed, so completion and
 * formatting never wait for that. It also holds the report, which thus never outlives its text.
 */
public final class DocumentResource extends ShopResource {
  private static final long CANCEL_CHECK_MILLIS = 5;

  private final EditedShop shop;
  private final SourceProvider files;
  private final ShopDocument document;
  private final Executor analyser;
  private final AtomicBoolean scheduling = new AtomicBoolean();
  private volatile @Nullable Analysis analysed;
  private volatile @Nullable ShopReport scheduled;

  private volatile @Nullable Analysis earlier;

  private DocumentResource(EditedShop shop, SourceProvider files, Executor analyser) {
    this.shop = shop;
    this.files = files;
    document = new ShopDocument(shop.own().main().text());
    this.analyser = analyser;
  }

  /**
   * Creates a resource that is parsed on the analyser's thread when a request first needs its
   * model.
   */
  public static DocumentResource create(
      Injector language, URI uri, EditedShop shop, SourceProvider files, Executor analyser) {
    DocumentResource resource = new DocumentResource(shop, files, analyser);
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

  public EditedShop shop() {
    return shop;
  }

  public SourceProvider files() {
    return files;
  }

  /** Takes over the latest analysis of the version before, until it has its own. */
  public void succeed(DocumentResource before) {
    Analysis known = before.analysed;
    earlier = known == null ? before.earlier : known;
  }

  /**
   * An analysis that tells the other files' names. It waits only where there are some, and none is
   * at hand.
   */
  Optional<Analysis> recentAnalysis(CancelIndicator cancelled) {
    Analysis own = analysed;
    Analysis known = own == null ? earlier : own;
    boolean hasOthers = shop.own().all().size() > 1 || shop.user().isPresent();
    if (known != null && (!hasOthers || known.sources().files().containsAll(shop.own().files()))) {
      return Optional.of(known);
    }
    return hasOthers ? Optional.of(awaitAnalysis(cancelled)) : Optional.empty();
  }

  /** Takes a report that was made for another open file, if that is of this very shop. */
  public boolean adopt(SourceSet sources, ShopReport report) {
    Analysis known = analysed;
    boolean fits = scheduled == null && known != null && known.sources().equals(sources);
    if (fits) {
      scheduled = report;
    }
    return fits;
  }

  public ShopDocument document() {
    return document;
  }

  /** Loads and analyses the text on first use, on the caller's thread. */
  public synchronized Analysis analyze() {
    Analysis known = analysed;
    if (known != null) {
      return known;
    }
    try {
      if (!isLoaded()) {
        load(new LazyStringInputStream(document.getContents()), Map.of());
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    Analysis analysis = shop.choose(ShopPipeline.analyze(this), ShopPipeline::analyze);
    analysed = analysis;
    earlier = null;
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

  /** Returns all that is known to be wrong in the shop: with a report, late jobs too. */
  public List<Finding> findings() {
    ShopReport finished = scheduled;
    return analyze().findingsToShow(finished);
  }

  /** The same for this file. */
  public List<Finding> problems() {
    return UseFindings.inMainSource(analyze(), findings());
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
    return shop.own();
  }

  @Override
  protected void doLinking() {
    // The analysis links all sources together.
  }
}
