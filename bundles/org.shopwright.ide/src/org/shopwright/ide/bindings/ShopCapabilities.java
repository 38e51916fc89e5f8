package org.shopwright.ide.bindings;

import com.google.inject.Singleton;
import java.util.ArrayList;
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
      offered.setCodeActionProvider(
          new CodeActionOptions(List.of(CodeActionKind.QuickFix, CodeActionKind.RefactorInline)));
    } else {
      offered.setCodeActionProvider(true);
    }
    offered.setWorkspaceSymbolProvider(false);
    offered.setSignatureHelpProvider(null);
    offered.setExecuteCommandProvider(commands());
    offered.setWorkspace(null);
    server = LspJson.of(offered);
    return offered;
  }

  private ExecuteCommandOptions commands() {
    List<String> commands = new ArrayList<>(List.of(WhatIfActions.ADVISE, WhatIfActions.PROMISE));
    if (client.applyEdit()) {
      commands.add(WhatIfActions.ADOPT);
    }
    if (client.applyEdit() && !client.actionLiterals()) {
      commands.add(EditCommand.ID);
    }
    ExecuteCommandOptions options = new ExecuteCommandOptions(commands);
    options.setWorkDoneProgress(true);
    return options;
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

  public boolean clientAppliesEdits() {
    return client.applyEdit();
  }

  public boolean clientShowsProgress() {
    return client.progress();
  }

  ClientFeatures client() {
    return client;
  }
}
