package org.shopwright.ide.bindings;

import org.eclipse.lsp4j.ClientCapabilities;

/** The optional protocol features that the client supports and this server uses. */
record ClientFeatures(
    boolean snippets,
    boolean markdown,
    boolean hintRefresh,
    boolean actionLiterals,
    boolean applyEdit,
    boolean progress) {
  static ClientFeatures of(ClientCapabilities capabilities) {
    LspJson client = LspJson.of(capabilities);
    return new ClientFeatures(
        client.has("textDocument.completion.completionItem.snippetSupport"),
        client.lists("textDocument.hover.contentFormat", "markdown"),
        client.has("workspace.inlayHint.refreshSupport"),
        client.has("textDocument.codeAction.codeActionLiteralSupport"),
        client.has("workspace.applyEdit"),
        client.has("window.workDoneProgress"));
  }
}
