package org.shopwright.ide.server;

import com.google.inject.Inject;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.eclipse.emf.common.util.URI;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionParams;
import org.eclipse.lsp4j.Command;
import org.eclipse.lsp4j.DeclarationParams;
import org.eclipse.lsp4j.DefinitionParams;
import org.eclipse.lsp4j.DidChangeWatchedFilesParams;
import org.eclipse.lsp4j.DidCloseTextDocumentParams;
import org.eclipse.lsp4j.DidOpenTextDocumentParams;
import org.eclipse.lsp4j.DidSaveTextDocumentParams;
import org.eclipse.lsp4j.DocumentOnTypeFormattingParams;
import org.eclipse.lsp4j.DocumentSymbol;
import org.eclipse.lsp4j.DocumentSymbolParams;
import org.eclipse.lsp4j.ExecuteCommandParams;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.InitializeResult;
import org.eclipse.lsp4j.InlayHint;
import org.eclipse.lsp4j.InlayHintParams;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.LocationLink;
import org.eclipse.lsp4j.ServerInfo;
import org.eclipse.lsp4j.SymbolInformation;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.WorkDoneProgressCancelParams;
import org.eclipse.lsp4j.WorkspaceFolder;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.eclipse.xtext.ide.server.Document;
import org.eclipse.xtext.ide.server.LanguageServerImpl;
import org.eclipse.xtext.ide.server.symbol.HierarchicalDocumentSymbolService;
import org.eclipse.xtext.ide.server.symbol.IDocumentSymbolService;
import org.eclipse.xtext.resource.IResourceServiceProvider;
import org.eclipse.xtext.resource.XtextResource;
import org.eclipse.xtext.xbase.lib.Functions.Function2;
import org.jspecify.annotations.Nullable;
import org.shopwright.ide.bindings.DocumentResource;
import org.shopwright.ide.bindings.EditCommand;
import org.shopwright.ide.bindings.LspMessages;
import org.shopwright.ide.bindings.ShopCapabilities;
import org.shopwright.ide.bindings.ShopFormattingService;
import org.shopwright.ide.bindings.ShopInlayHintService;
import org.shopwright.ide.bindings.WhatIfActions;

/** Xtext's language server, with the few requests added that it does not answer itself. */
final class ShopLanguageServer extends LanguageServerImpl {
  private final ShopWorkspaceManager workspace;
  private final ShopRequestManager requests;
  private final ServerThreads threads;
  private final Map<Either<String, Integer>, CompletableFuture<Object>> running =
      new ConcurrentHashMap<>();

  @Inject
  ShopLanguageServer(
      ShopWorkspaceManager workspace, ShopRequestManager requests, ServerThreads threads) {
    this.workspace = workspace;
    this.requests = requests;
    this.threads = threads;
  }

  @Override
  @SuppressWarnings("deprecation") // Older clients name only a root.
  public CompletableFuture<InitializeResult> initialize(InitializeParams params) {
    List<WorkspaceFolder> folders = params.getWorkspaceFolders();
    workspace.setFolders(
        folders == null
            ? Stream.ofNullable(params.getRootUri()).toList()
            : folders.stream().map(WorkspaceFolder::getUri).toList());
    return super.initialize(params)
        .thenApply(
            result -> new InitializeResult(result.getCapabilities(), new ServerInfo("Shopwright")));
  }

  @Override
  @SuppressWarnings("null") // The protocol answers null, which LSP4J does not declare.
  public CompletableFuture<@Nullable Object> shutdown() {
    // After the changes that are still queued, which would start their work again.
    CompletableFuture<Boolean> stopped =
        requests.runRead(
            cancelled -> {
              workspace.stop();
              return true;
            });
    return super.shutdown().<Boolean, @Nullable Object>thenCombine(stopped, (a, b) -> null);
  }

  @Override
  public void didOpen(DidOpenTextDocumentParams params) {
    requests.runInTurn(() -> toBuildable(params));
  }

  @Override
  public void didSave(DidSaveTextDocumentParams params) {
    requests.runInTurn(() -> workspace.didSave(getURI(params.getTextDocument())));
  }

  @Override
  public void didClose(DidCloseTextDocumentParams params) {
    requests.runInTurn(() -> toBuildable(params));
  }

  @Override
  public void didChangeWatchedFiles(DidChangeWatchedFilesParams params) {
    requests.runInTurn(workspace::didChangeWatchedFiles);
  }

  /** A client that did not ask for code action literals gets each as a command. */
  @Override
  public CompletableFuture<List<Either<Command, CodeAction>>> codeAction(CodeActionParams params) {
    ShopCapabilities client = getService(getURI(params.getTextDocument()), ShopCapabilities.class);
    return client.takesActionLiterals()
        ? super.codeAction(params)
        : super.codeAction(params).thenApply(actions -> EditCommand.inPlaceOf(actions, client));
  }

  @Override
  public CompletableFuture<Object> executeCommand(ExecuteCommandParams params) {
    return switch (String.valueOf(params.getCommand())) {
      case EditCommand.ID -> EditCommand.run(params, getLanguageClient());
      case WhatIfActions.ADVISE, WhatIfActions.ADOPT, WhatIfActions.PROMISE -> whatIf(params);
      default ->
          CompletableFuture.failedFuture(
              LspMessages.refusal(
                  ResponseErrorCode.InvalidParams,
                  "There is no command " + params.getCommand() + "."));
    };
  }

  @Override
  public void cancelProgress(WorkDoneProgressCancelParams params) {
    Optional.ofNullable(params.getToken())
        .map(running::get)
        .ifPresent(answer -> answer.cancel(false));
  }

  /** Only finding the file takes a turn among the requests, so the search holds none up. */
  private CompletableFuture<Object> whatIf(ExecuteCommandParams params) {
    CommandArguments arguments = CommandArguments.of(params);
    URI uri = getURI(new TextDocumentIdentifier(arguments.required("uri")));
    ShopCapabilities capabilities = getService(uri, ShopCapabilities.class);
    Either<String, Integer> token =
        Objects.requireNonNullElseGet(
            params.getWorkDoneToken(), () -> Either.forLeft(UUID.randomUUID().toString()));
    CompletableFuture<Object> answer = new CompletableFuture<>();
    running.put(token, answer);
    read(uri, (document, resource) -> (DocumentResource) resource)
        .thenApplyAsync(
            file -> {
              ClientShop shop =
                  new ClientShop(
                      file,
                      () -> workspace.isCurrent(file),
                      getLanguageClient(),
                      capabilities.clientAppliesEdits());
              try (ClientProgress progress =
                  new ClientProgress(
                      getLanguageClient(),
                      token,
                      () -> answer.isCancelled() || !shop.isCurrent())) {
                progress.begin(
                    params.getWorkDoneToken() != null, capabilities.clientShowsProgress());
                return new WhatIfCommand(shop, arguments, progress).run();
              }
            },
            threads.general())
        .handle(
            (result, failure) -> {
              running.remove(token);
              return failure == null
                  ? answer.complete(result)
                  : answer.completeExceptionally(failure);
            });
    return answer;
  }

  @Override
  public CompletableFuture<Either<List<? extends Location>, List<? extends LocationLink>>>
      declaration(DeclarationParams params) {
    return definition(new DefinitionParams(params.getTextDocument(), params.getPosition()));
  }

  @Override
  public CompletableFuture<List<InlayHint>> inlayHint(InlayHintParams params) {
    URI uri = getURI(params.getTextDocument());
    ShopInlayHintService service = getService(uri, ShopInlayHintService.class);
    return read(uri, (document, resource) -> service.hints(document, resource, params));
  }

  @Override
  public CompletableFuture<List<? extends TextEdit>> onTypeFormatting(
      DocumentOnTypeFormattingParams params) {
    URI uri = getURI(params.getTextDocument());
    ShopFormattingService service = getService(uri, ShopFormattingService.class);
    return read(
        uri, (document, resource) -> service.indent(document, resource, params.getPosition()));
  }

  /** A client that takes no tree gets the declarations alone, in the form that it can read. */
  @Override
  public CompletableFuture<List<Either<SymbolInformation, DocumentSymbol>>> documentSymbol(
      DocumentSymbolParams params) {
    if (isHierarchicalDocumentSymbolSupport()) {
      return super.documentSymbol(params);
    }
    String uri = params.getTextDocument().getUri();
    return requests.runRead(
        cancelled ->
            documentSymbol(params, cancelled).stream().map(symbol -> flat(symbol, uri)).toList());
  }

  @Override
  protected IDocumentSymbolService getIDocumentSymbolService(IResourceServiceProvider language) {
    return language.get(HierarchicalDocumentSymbolService.class);
  }

  @SuppressWarnings("deprecation")
  private static Either<SymbolInformation, DocumentSymbol> flat(DocumentSymbol symbol, String uri) {
    Location location = new Location(uri, symbol.getRange());
    return Either.forLeft(new SymbolInformation(symbol.getName(), symbol.getKind(), location));
  }

  private <T> CompletableFuture<T> read(URI uri, Function2<Document, XtextResource, T> answer) {
    return requests.runRead(cancelled -> workspace.doRead(uri, answer));
  }
}
