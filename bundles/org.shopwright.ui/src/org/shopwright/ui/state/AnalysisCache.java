package org.shopwright.ui.state;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import org.jspecify.annotations.Nullable;
import org.shopwright.language.Analysis;
import org.shopwright.language.ShopPipeline;

/** The analysis of the text last asked for. Threads that ask for one text share one parse. */
final class AnalysisCache {
  private record CacheEntry(String text, CompletableFuture<Analysis> analysis) {}

  private @Nullable CacheEntry latest;

  Analysis get(String text) {
    CacheEntry fresh = new CacheEntry(text, new CompletableFuture<>());
    CacheEntry entry = claim(fresh);
    if (entry.equals(fresh)) {
      fresh.analysis().completeAsync(() -> ShopPipeline.analyze(text), Runnable::run);
    }
    try {
      return entry.analysis().join();
    } catch (CompletionException failure) {
      forget(entry);
      throw failure;
    }
  }

  synchronized @Nullable Analysis peek(String text) {
    CacheEntry entry = latest;
    if (entry == null || !entry.text().equals(text)) {
      return null;
    }
    CompletableFuture<Analysis> analysis = entry.analysis();
    return analysis.isDone() && !analysis.isCompletedExceptionally() ? analysis.join() : null;
  }

  private synchronized CacheEntry claim(CacheEntry fresh) {
    CacheEntry entry = latest;
    if (entry != null && entry.text().equals(fresh.text())) {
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
