package org.shopwright.ide.server;

import com.google.inject.Injector;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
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
import org.shopwright.ide.bindings.ShopDocument;
import org.shopwright.ide.files.EditedShop;
import org.shopwright.ide.files.FileWatch;
import org.shopwright.report.SourceId;

/**
 * The open files, in place of Xtext's projects and their builder. The client sends their texts; the
 * files that they use are read from disk, and watched there.
 */
final class ShopWorkspaceManager extends WorkspaceManager {
  /** A client may send these, so that their unsaved rows count. They are no shops. */
  private static final Pattern TABLE = Pattern.compile("(?is).*\\.(csv|tsv)");

  private final Map<URI, OpenFile> open = new ConcurrentHashMap<>();
  private final OpenDocuments documents = new OpenDocuments();
  private final Injector language;
  private final UriExtensions uris;
  private final ServerParts server;
  private final FileWatch watch = new FileWatch();

  ShopWorkspaceManager(
      Injector language, UriExtensions uris, ClientNotifier client, ServerThreads threads) {
    this.language = language;
    this.uris = uris;
    server =
        new ServerParts(
            documents, new DiagnosticBoard(documents, client), client, threads, open.values());
    threads
        .analysis()
        .scheduleWithFixedDelay(
            this::poll, FileWatch.PAUSE_MILLIS, FileWatch.PAUSE_MILLIS, TimeUnit.MILLISECONDS);
  }

  /** Says where to look for the shops that use an open file. */
  void setFolders(List<String> folders) {
    documents
        .folders()
        .setRoots(
            folders.stream()
                .flatMap(uri -> documents.locationOf(new SourceId(uri)).stream())
                .toList());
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
    SourceId id = idOf(uri);
    documents.put(id, text, version);
    if (!TABLE.matcher(id.name()).matches()) {
      OpenFile file =
          new OpenFile(
              id,
              shop ->
                  DocumentResource.create(
                      language, uri, shop, documents, server.threads().analysis()),
              server);
      OpenFile replaced = open.put(uri, file);
      if (replaced != null) {
        replaced.close();
      }
      file.validateAndSchedule();
    }
    refresh();
    return Buildable.NO_BUILD;
  }

  @Override
  public Buildable didChangeTextDocumentContent(
      URI uri, Integer version, Iterable<TextDocumentContentChangeEvent> changes) {
    SourceId id = idOf(uri);
    OpenFile file = open.get(uri);
    documents
        .find(id)
        .ifPresent(
            before -> {
              String text =
                  new ShopDocument(before.text()).applyTextDocumentChanges(changes).getContents();
              if (file == null) {
                documents.put(id, text, version);
              } else {
                file.change(version, text);
              }
              open.values().stream()
                  .filter(other -> other != file && isConcerned(other, id, file))
                  .forEach(OpenFile::follow);
            });
    return Buildable.NO_BUILD;
  }

  /** Whether one open file reads another, or has just come to be used by it. */
  private static boolean isConcerned(
      OpenFile file, SourceId changed, @Nullable OpenFile changedFile) {
    EditedShop shop = file.current().shop();
    return shop.otherFiles().contains(changed)
        || changedFile != null
            && changedFile.current().shop().own().find(shop.own().main().id()).isPresent();
  }

  /** Schedules those shops again whose other files have changed. */
  void refresh() {
    open.values().forEach(OpenFile::refresh);
  }

  void didChangeWatchedFiles() {
    documents.folders().forget();
    refresh();
  }

  void didSave(URI uri) {
    SourceId id = idOf(uri);
    open.forEach(
        (other, file) -> {
          if (other.equals(uri) || file.current().shop().otherFiles().contains(id)) {
            file.validateAndSchedule();
          }
        });
  }

  @Override
  public Buildable didClose(URI uri) {
    OpenFile file = open.remove(uri);
    if (file != null) {
      file.close();
    }
    documents.remove(idOf(uri));
    if (file != null) {
      server.board().clear(idOf(uri));
    }
    refresh();
    return Buildable.NO_BUILD;
  }

  /** Few clients watch files that they were not told about, and none sees a lock go. */
  private void poll() {
    List<EditedShop> shops = open.values().stream().map(file -> file.current().shop()).toList();
    Set<Path> files = locations(shops.stream().flatMap(shop -> shop.otherFiles().stream()));
    if (!watch
        .poll(files, locations(shops.stream().flatMap(shop -> shop.own().unread().stream())))
        .isEmpty()) {
      open.values().forEach(file -> file.guarded(file::refresh).run());
    }
  }

  private Set<Path> locations(Stream<SourceId> files) {
    return files.flatMap(file -> documents.locationOf(file).stream()).collect(Collectors.toSet());
  }

  private SourceId idOf(URI uri) {
    return new SourceId(uris.toUriString(uri));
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

  /** Whether a version is still what the client has open, in all of its shop's files. */
  boolean isCurrent(DocumentResource resource) {
    return open.values().stream().anyMatch(file -> file.current().shop().equals(resource.shop()));
  }

  /** Cancels all scheduling. */
  void stop() {
    open.values().forEach(OpenFile::close);
    open.clear();
  }
}
