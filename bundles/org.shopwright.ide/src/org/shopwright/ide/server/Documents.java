package org.shopwright.ide.server;

import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executor;
import java.util.function.Function;
import org.eclipse.lsp4j.TextDocumentContentChangeEvent;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.TextDocumentItem;
import org.eclipse.lsp4j.VersionedTextDocumentIdentifier;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseError;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.jspecify.annotations.Nullable;

/** The open files. The client sends their text, so the server never reads a disk. */
final class Documents {
  private final Map<String, Document> open = new ConcurrentHashMap<>();
  private final Client client;
  private final Workers workers;

  Documents(Client client, Workers workers) {
    this.client = client;
    this.workers = workers;
  }

  void open(TextDocumentItem item) {
    Document document =
        new Document(item.getUri(), item.getVersion(), item.getText(), client, workers);
    Document replaced = open.put(item.getUri(), document);
    if (replaced != null) {
      replaced.close();
    }
    document.validateAndSchedule();
  }

  void change(VersionedTextDocumentIdentifier id, List<TextDocumentContentChangeEvent> changes) {
    Document document = open.get(id.getUri());
    if (document != null) {
      document.change(id.getVersion(), changes);
    }
  }

  void save(TextDocumentIdentifier id) {
    Document document = open.get(id.getUri());
    if (document != null) {
      document.validateAndSchedule();
    }
  }

  void close(TextDocumentIdentifier id) {
    Document document = open.remove(id.getUri());
    if (document != null) {
      document.close();
      client.clear(id.getUri());
    }
  }

  /** Cancels all scheduling. */
  void stop() {
    open.values().forEach(Document::close);
    open.clear();
  }

  /** Answers a request that needs only the text. */
  <T extends @Nullable Object> CompletableFuture<T> read(
      TextDocumentIdentifier id, Function<Snapshot, T> answer) {
    return answer(id, answer, workers.general());
  }

  /** Answers a request that needs the analysis. */
  <T extends @Nullable Object> CompletableFuture<T> analyze(
      TextDocumentIdentifier id, Function<Snapshot, T> answer) {
    return answer(id, answer, workers.analysis());
  }

  static ResponseErrorException refusal(ResponseErrorCode code, String message) {
    return new ResponseErrorException(new ResponseError(code, message, null));
  }

  private <T extends @Nullable Object> CompletableFuture<T> answer(
      TextDocumentIdentifier id, Function<Snapshot, T> answer, Executor executor) {
    Document document = open.get(id.getUri());
    if (document == null) {
      return CompletableFuture.failedFuture(
          refusal(ResponseErrorCode.InvalidParams, id.getUri() + " is not open."));
    }
    Snapshot asked = document.current();
    return CompletableFuture.supplyAsync(
        () -> {
          if (!document.isCurrent(asked)) {
            throw refusal(ResponseErrorCode.ContentModified, "The text has changed.");
          }
          return answer.apply(asked);
        },
        executor);
  }
}
