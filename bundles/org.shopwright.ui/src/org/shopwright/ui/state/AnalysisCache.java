package org.shopwright.ui.state;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import org.jspecify.annotations.Nullable;
import org.shopwright.language.Analysis;
import org.shopwright.language.ShopPipeline;
import org.shopwright.language.source.SourceSet;

/** The analysis of the sources last asked for. Threads that ask for the same share one parse. */
final class AnalysisCache {
  private record CacheEntry(SourceSet sources, CompletableFuture<Analysis> analysis) {}

  private @Nullable CacheEntry latest;

  Analysis get(SourceSet sources) {
    CacheEntry fresh = new CacheEntry(sources, new CompletableFuture<>());
    CacheEntry entry = claim(fresh);
    if (entry.equals(fresh)) {
      fresh.analysis().completeAsync(() -> ShopPipeline.analyze(sources), Runnable::run);
    }
    try {
      return entry.analysis().join();
    } catch (CompletionException failure) {
      forget(entry);
      throw failure;
    }
  }

  synchronized @Nullable Analysis peek(SourceSet sources) {
    CacheEntry entry = latest;
    if (entry == null || !entry.sources().equals(sources)) {
      return null;
    }
    CompletableFuture<Analysis> analysis = entry.analysis();
    return analysis.isDone() && !analysis.isCompletedExceptionally() ? analysis.join() : null;
  }

  private synchronized CacheEntry claim(CacheEntry fresh) {
    CacheEntry entry = latest;
    if (entry != null && entry.sources().equals(fresh.sources())) {
      return entry;
    }
    latest = fresh;
    return fresh;
  }

  private synchronized void forget(CacheEntry failed) {
    if (failed.equals(latest)) {
      latest = null;
    }
  }
}
