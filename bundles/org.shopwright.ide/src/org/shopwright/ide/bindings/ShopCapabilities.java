package org.shopwright.ide.bindings;

import com.google.inject.Singleton;
import java.util.List;
import java.util.Map;
import org.eclipse.lsp4j.ClientCapabilities;
import org.eclipse.lsp4j.CodeActionKind;
import org.eclipse.lsp4j.CodeActionOptions;
import org.eclipse.lsp4j.CompletionOptions;
import org.eclipse.lsp4j.DocumentOnTypeFormattingOptions;
import org.eclipse.lsp4j.ExecuteCommandOptions;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.ServerCapabilities;
import org.eclipse.lsp4j.TextDocumentSyncKind;
import org.eclipse.lsp4j.TextDocumentSyncOptions;
import org.eclipse.xtext.ide.server.ICapabilitiesContributor;

/** Sets the server's LSP capabilities, and stores the client's. */
@Singleton
public final class ShopCapabilities implements ICapabilitiesContributor {
  /** The capability of each request that is not simply named after it, as hoverProvider is. */
  private static final Map<String, String> PROVIDERS =
      Map.of(
          "textDocument/formatting", "documentFormattingProvider",
          "textDocument/rangeFormatting", "documentRangeFormattingProvider",
          "textDocument/onTypeFormatting", "documentOnTypeFormattingProvider",
          "textDocument/prepareRename", "renameProvider",
          "textDocument/semanticTokens/full", "semanticTokensProvider.full",
          "codeAction/resolve", "codeActionProvider.resolveProvider",
          "workspace/executeCommand", "executeCommandProvider");

  private volatile LspJson server = LspJson.of(new ServerCapabilities());
  private volatile ClientFeatures client = ClientFeatures.of(new ClientCapabilities());

  @Override
  public ServerCapabilities contribute(ServerCapabilities offered, InitializeParams params) {
    if (params.getCapabilities() != null) {
      client = ClientFeatures.of(params.getCapabilities());
    }
    TextDocumentSyncOptions sync = new TextDocumentSyncOptions();
    sync.setOpenClose(true);
    sync.setChange(TextDocumentSyncKind.Incremental);
    sync.setSave(true);
    offered.setTextDocumentSync(sync);
    offered.setCompletionProvider(new CompletionOptions(false, List.of("\"")));
    offered.setInlayHintProvider(true);
    offered.setDeclarationProvider(true);
    offered.setFoldingRangeProvider(true);
    offered.setDocumentOnTypeFormattingProvider(
        new DocumentOnTypeFormattingOptions("\n", List.of("}")));
    if (client.actionLiterals()) {
      offered.setCodeActionProvider(new CodeActionOptions(List.of(CodeActionKind.QuickFix)));
    } else {
      offered.setCodeActionProvider(true);
    }
    offered.setWorkspaceSymbolProvider(false);
    offered.setSignatureHelpProvider(null);
    boolean needsCommand = client.applyEdit() && !client.actionLiterals();
    offered.setExecuteCommandProvider(
        needsCommand ? new ExecuteCommandOptions(List.of(EditCommand.ID)) : null);
    offered.setWorkspace(null);
    server = LspJson.of(offered);
    return offered;
  }

  /** Whether the server's capabilities name a request. */
  public boolean offers(String method) {
    String plain = method.matches("textDocument/\\w+") ? method.split("/")[1] + "Provider" : "";
    return server.has(PROVIDERS.getOrDefault(method, plain));
  }

  public boolean takesActionLiterals() {
    return client.actionLiterals();
  }

  public boolean clientRefreshesHints() {
    return client.hintRefresh();
  }

  ClientFeatures client() {
    return client;
  }
}
