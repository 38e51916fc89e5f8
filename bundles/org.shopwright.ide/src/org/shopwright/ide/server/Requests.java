package org.shopwright.ide.server;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.BiFunction;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionParams;
import org.eclipse.lsp4j.Command;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionList;
import org.eclipse.lsp4j.CompletionParams;
import org.eclipse.lsp4j.DeclarationParams;
import org.eclipse.lsp4j.DefinitionParams;
import org.eclipse.lsp4j.DidChangeTextDocumentParams;
import org.eclipse.lsp4j.DidCloseTextDocumentParams;
import org.eclipse.lsp4j.DidOpenTextDocumentParams;
import org.eclipse.lsp4j.DidSaveTextDocumentParams;
import org.eclipse.lsp4j.DocumentFormattingParams;
import org.eclipse.lsp4j.DocumentHighlight;
import org.eclipse.lsp4j.DocumentHighlightParams;
import org.eclipse.lsp4j.DocumentOnTypeFormattingParams;
import org.eclipse.lsp4j.DocumentRangeFormattingParams;
import org.eclipse.lsp4j.DocumentSymbol;
import org.eclipse.lsp4j.DocumentSymbolParams;
import org.eclipse.lsp4j.FoldingRange;
import org.eclipse.lsp4j.FoldingRangeRequestParams;
import org.eclipse.lsp4j.Hover;
import org.eclipse.lsp4j.HoverParams;
import org.eclipse.lsp4j.InlayHint;
import org.eclipse.lsp4j.InlayHintParams;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.LocationLink;
import org.eclipse.lsp4j.PrepareRenameDefaultBehavior;
import org.eclipse.lsp4j.PrepareRenameParams;
import org.eclipse.lsp4j.PrepareRenameResult;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.ReferenceParams;
import org.eclipse.lsp4j.RenameParams;
import org.eclipse.lsp4j.SemanticTokens;
import org.eclipse.lsp4j.SemanticTokensParams;
import org.eclipse.lsp4j.SymbolInformation;
import org.eclipse.lsp4j.TextDocumentPositionParams;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.jsonrpc.messages.Either3;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.eclipse.lsp4j.services.TextDocumentService;
import org.jspecify.annotations.Nullable;
import org.shopwright.ide.ShopServices;
import org.shopwright.ide.data.Edit;
import org.shopwright.ide.data.RenameException;
import org.shopwright.ide.data.RenameTarget;
import org.shopwright.language.text.Span;

/** Hands each request about a document to its service. */
final class Requests implements TextDocumentService {
  private final Client client;
  private final Documents documents;

  Requests(Client client, Documents documents) {
    this.client = client;
    this.documents = documents;
  }

  @Override
  public void didOpen(DidOpenTextDocumentParams params) {
    documents.open(params.getTextDocument());
  }

  @Override
  public void didChange(DidChangeTextDocumentParams params) {
    documents.change(params.getTextDocument(), params.getContentChanges());
  }

  @Override
  public void didSave(DidSaveTextDocumentParams params) {
    documents.save(params.getTextDocument());
  }

  @Override
  public void didClose(DidCloseTextDocumentParams params) {
    documents.close(params.getTextDocument());
  }

  @Override
  public CompletableFuture<Either<List<CompletionItem>, CompletionList>> completion(
      CompletionParams params) {
    return documents.read(
        params.getTextDocument(),
        file ->
            Either.forRight(
                CompletionItems.of(
                    ShopServices.complete(
                        file.text(), file.positions().offset(params.getPosition())),
                    file.text(),
                    file.positions(),
                    client.abilities().snippets())));
  }

  @Override
  @SuppressWarnings("null") // The protocol answers null, which LSP4J does not declare.
  public CompletableFuture<@Nullable Hover> hover(HoverParams params) {
    boolean markdown = client.abilities().markdown();
    return this.<@Nullable Hover>at(
        params,
        (file, offset) -> {
          var found = ShopServices.hover(file.analysis(), file.report(), offset);
          return found.isEmpty() ? null : Messages.hover(found.get(), file.positions(), markdown);
        });
  }

  @Override
  public CompletableFuture<List<InlayHint>> inlayHint(InlayHintParams params) {
    return documents.read(
        params.getTextDocument(),
        file -> {
          if (file.report() == null) {
            return List.of();
          }
          Span shown = file.positions().span(params.getRange());
          return ShopServices.hints(file.analysis(), file.report()).stream()
              .filter(hint -> touches(shown, hint.offset()))
              .map(hint -> Messages.hint(hint, file.positions()))
              .toList();
        });
  }

  @Override
  public CompletableFuture<Either<List<? extends Location>, List<? extends LocationLink>>>
      declaration(DeclarationParams params) {
    return findDeclaration(params);
  }

  @Override
  public CompletableFuture<Either<List<? extends Location>, List<? extends LocationLink>>>
      definition(DefinitionParams params) {
    return findDeclaration(params);
  }

  @Override
  public CompletableFuture<List<? extends Location>> references(ReferenceParams params) {
    boolean withDeclaration = params.getContext().isIncludeDeclaration();
    return at(
        params,
        (file, offset) ->
            ShopServices.occurrences(file.analysis(), offset).stream()
                .filter(found -> withDeclaration || !found.declaration())
                .map(found -> location(params, file, found.span()))
                .toList());
  }

  @Override
  public CompletableFuture<List<? extends DocumentHighlight>> documentHighlight(
      DocumentHighlightParams params) {
    return at(
        params,
        (file, offset) ->
            ShopServices.occurrences(file.analysis(), offset).stream()
                .map(found -> Messages.highlight(found, file.positions()))
                .toList());
  }

  @Override
  public CompletableFuture<Either3<Range, PrepareRenameResult, PrepareRenameDefaultBehavior>>
      prepareRename(PrepareRenameParams params) {
    return at(
        params,
        (file, offset) -> {
          Optional<RenameTarget> target = ShopServices.renameTarget(file.analysis(), offset);
          if (target.isEmpty()) {
            throw Documents.refusal(ResponseErrorCode.RequestFailed, RenameException.NO_NAME);
          }
          Range range = file.positions().range(target.get().span());
          return Either3.forSecond(new PrepareRenameResult(range, target.get().name()));
        });
  }

  @Override
  public CompletableFuture<WorkspaceEdit> rename(RenameParams params) {
    String uri = params.getTextDocument().getUri();
    return at(
        params,
        (file, offset) -> {
          try {
            List<Edit> edits = ShopServices.rename(file.analysis(), offset, params.getNewName());
            return new WorkspaceEdit(Map.of(uri, file.positions().edits(edits)));
          } catch (RenameException e) {
            throw Documents.refusal(ResponseErrorCode.RequestFailed, e.getMessage());
          }
        });
  }

  @Override
  public CompletableFuture<List<Either<SymbolInformation, DocumentSymbol>>> documentSymbol(
      DocumentSymbolParams params) {
    String uri = params.getTextDocument().getUri();
    return documents.analyze(
        params.getTextDocument(),
        file ->
            client.abilities().symbolTree()
                ? Symbols.tree(ShopServices.outline(file.analysis()), file.positions())
                : Symbols.flat(ShopServices.outline(file.analysis()), file.positions(), uri));
  }

  @Override
  public CompletableFuture<List<FoldingRange>> foldingRange(FoldingRangeRequestParams params) {
    return documents.analyze(
        params.getTextDocument(),
        file ->
            ShopServices.folds(file.analysis()).stream()
                .map(fold -> Messages.fold(fold, file.positions()))
                .toList());
  }

  @Override
  public CompletableFuture<SemanticTokens> semanticTokensFull(SemanticTokensParams params) {
    return documents.analyze(
        params.getTextDocument(),
        file -> TokenEncoding.encode(ShopServices.tokens(file.analysis()), file.positions()));
  }

  @Override
  public CompletableFuture<List<Either<Command, CodeAction>>> codeAction(CodeActionParams params) {
    return documents.analyze(params.getTextDocument(), file -> CodeActions.of(file, params));
  }

  @Override
  public CompletableFuture<List<? extends TextEdit>> formatting(DocumentFormattingParams params) {
    return documents.read(
        params.getTextDocument(), file -> file.positions().edits(ShopServices.format(file.text())));
  }

  @Override
  public CompletableFuture<List<? extends TextEdit>> rangeFormatting(
      DocumentRangeFormattingParams params) {
    return documents.read(
        params.getTextDocument(),
        file -> {
          Span chosen = file.positions().span(params.getRange());
          return ShopServices.format(file.text()).stream()
              .filter(edit -> touches(chosen, edit.end()))
              .map(file.positions()::edit)
              .toList();
        });
  }

  @Override
  public CompletableFuture<List<? extends TextEdit>> onTypeFormatting(
      DocumentOnTypeFormattingParams params) {
    return documents.read(
        params.getTextDocument(),
        file ->
            ShopServices.indent(file.text(), file.positions().offset(params.getPosition())).stream()
                .map(file.positions()::edit)
                .toList());
  }

  private CompletableFuture<Either<List<? extends Location>, List<? extends LocationLink>>>
      findDeclaration(TextDocumentPositionParams params) {
    return at(
        params,
        (file, offset) ->
            Either.forLeft(
                ShopServices.declaration(file.analysis(), offset).stream()
                    .map(span -> location(params, file, span))
                    .toList()));
  }

  private <T extends @Nullable Object> CompletableFuture<T> at(
      TextDocumentPositionParams params, BiFunction<Snapshot, Integer, T> answer) {
    return documents.analyze(
        params.getTextDocument(),
        file -> answer.apply(file, file.positions().offset(params.getPosition())));
  }

  private static boolean touches(Span span, int offset) {
    return span.offset() <= offset && offset <= span.end();
  }

  private static Location location(TextDocumentPositionParams params, Snapshot file, Span span) {
    return new Location(params.getTextDocument().getUri(), file.positions().range(span));
  }
}
