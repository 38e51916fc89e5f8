package org.shopwright.ide.bindings;

import com.google.inject.Singleton;
import java.util.List;
import org.eclipse.lsp4j.ClientCapabilities;
import org.eclipse.lsp4j.CodeActionKind;
import org.eclipse.lsp4j.CodeActionOptions;
import org.eclipse.lsp4j.CompletionOptions;
import org.eclipse.lsp4j.DocumentOnTypeFormattingOptions;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.ServerCapabilities;
import org.eclipse.lsp4j.TextDocumentSyncKind;
import org.eclipse.lsp4j.TextDocumentSyncOptions;
import org.eclipse.xtext.ide.server.ICapabilitiesContributor;

/** Sets the server's LSP capabilities, and stores the client's. */
@Singleton
public final class ShopCapabilities implements ICapabilitiesContributor {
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
    offered.setCodeActionProvider(new CodeActionOptions(List.of(CodeActionKind.QuickFix)));
    offered.setWorkspaceSymbolProvider(false);
    offered.setSignatureHelpProvider(null);
    offered.setExecuteCommandProvider(null);
    offered.setWorkspace(null);
    return offered;
  }

  public boolean clientRefreshesHints() {
    return client.hintRefresh();
  }

  ClientFeatures client() {
    return client;
  }
}
