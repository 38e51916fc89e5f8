package org.shopwright.ide.server;

import com.google.inject.Injector;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.eclipse.emf.common.util.URI;
import org.eclipse.lsp4j.TextDocumentContentChangeEvent;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.eclipse.xtext.ide.server.BuildManager.Buildable;
import org.eclipse.xtext.ide.server.Document;
import org.eclipse.xtext.ide.server.UriExtensions;
import org.eclipse.xtext.ide.server.WorkspaceManager;
import org.eclipse.xtext.resource.XtextResource;
import org.eclipse.xtext.util.CancelIndicator;
import org.eclipse.xtext.validation.Issue;
import org.eclipse.xtext.xbase.lib.Functions.Function2;
import org.eclipse.xtext.xbase.lib.Procedures.Procedure2;
import org.jspecify.annotations.Nullable;
import org.shopwright.ide.bindings.DocumentResource;
import org.shopwright.ide.bindings.LspMessages;
import org.shopwright.language.source.SourceSet;
import org.shopwright.report.SourceId;

/**
 * The open files, in place of Xtext's projects and their builder. The client sends their texts, so
 * no folder is indexed and only a baseline is read from disk.
 */
final class ShopWorkspaceManager extends WorkspaceManager {
  private final Map<URI, OpenFile> open = new ConcurrentHashMap<>();
  private final OpenDocuments documents = new OpenDocuments();
  private final Injector language;
  private final UriExtensions uris;
  private final ClientNotifier client;
  private final ServerThreads threads;

  ShopWorkspaceManager(
      Injector language, UriExtensions uris, ClientNotifier client, ServerThreads threads) {
    this.language = language;
    this.uris = uris;
    this.client = client;
    this.threads = threads;
  }

  @Override
  public void initialize(
      @Nullable URI root,
      Procedure2<? super URI, ? super Iterable<Issue>> issues,
      CancelIndicator cancelled) {
    // There need be no root folder.
  }

  @Override
  public boolean isSupportsWorkspaceFolders() {
    return false;
  }

  @Override
  protected void refreshWorkspaceConfig(CancelIndicator cancelled) {
    // There are no projects.
  }

  @Override
  public Buildable didOpen(URI uri, Integer version, String text) {
    Function<SourceSet, DocumentResource> resources =
        sources -> DocumentResource.create(language, uri, sources, threads.analysis());
    OpenFile file =
        new OpenFile(uris.toUriString(uri), version, text, documents, resources, client, threads);
    OpenFile replaced = open.put(uri, file);
    if (replaced != null) {
      replaced.close();
    }
    file.validateAndSchedule();
    return Buildable.NO_BUILD;
  }

  @Override
  public Buildable didChangeTextDocumentContent(
      URI uri, Integer version, Iterable<TextDocumentContentChangeEvent> changes) {
    OpenFile file = open.get(uri);
    if (file != null) {
      file.change(version, changes);
    }
    return Buildable.NO_BUILD;
  }

  /** Schedules those shops again whose baseline has changed. */
  void refresh() {
    open.values().forEach(OpenFile::refresh);
  }

  void didSave(URI uri) {
    OpenFile file = open.get(uri);
    if (file != null) {
      file.validateAndSchedule();
    }
  }

  @Override
  public Buildable didClose(URI uri) {
    OpenFile file = open.remove(uri);
    if (file != null) {
      file.close();
      documents.remove(new SourceId(uris.toUriString(uri)));
      client.clear(uris.toUriString(uri));
    }
    return Buildable.NO_BUILD;
  }

  @Override
  public boolean isDocumentOpen(URI uri) {
    return open.containsKey(uri);
  }

  @Override
  public <T> T doRead(
      URI uri, Function2<? super Document, ? super XtextResource, ? extends T> work) {
    OpenFile file = open.get(uri);
    if (file == null) {
      throw LspMessages.refusal(
          ResponseErrorCode.InvalidParams, uris.toUriString(uri) + " is not open.");
    }
    DocumentResource resource = file.current();
    return work.apply(resource.document(), resource);
  }

  /** Cancels all scheduling. */
  void stop() {
    open.values().forEach(OpenFile::close);
    open.clear();
  }
}
