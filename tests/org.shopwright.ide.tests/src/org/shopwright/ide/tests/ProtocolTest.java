package org.shopwright.ide.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;
import static org.shopwright.ide.tests.ServerProcess.await;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.eclipse.lsp4j.ClientCapabilities;
import org.eclipse.lsp4j.CodeActionContext;
import org.eclipse.lsp4j.CodeActionParams;
import org.eclipse.lsp4j.Command;
import org.eclipse.lsp4j.ExecuteCommandParams;
import org.eclipse.lsp4j.HoverParams;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.WorkspaceClientCapabilities;
import org.eclipse.lsp4j.jsonrpc.Endpoint;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseError;
import org.eclipse.lsp4j.services.LanguageServer;
import org.junit.jupiter.api.Test;

/** What LSP 3.17 demands of a server, with a client that has few capabilities. */
class ProtocolTest {
  private static final HoverParams SOMEWHERE =
      new HoverParams(new TextDocumentIdentifier("untitled:1"), new Position(0, 0));

  @Test
  void fromBeforeInitializeToAfterShutdown() throws IOException {
    try (ServerProcess client = new ServerProcess()) {
      LanguageServer server = client.server();
      assertThat(codeOf(server.getTextDocumentService().hover(SOMEWHERE))).isEqualTo(-32002);
      assertThat(codeOf(server.shutdown())).isEqualTo(-32002);
      RemoteFile early = new RemoteFile(server.getTextDocumentService(), "untitled:0", "job");

      WorkspaceClientCapabilities workspace = new WorkspaceClientCapabilities();
      workspace.setApplyEdit(true);
      InitializeParams params = new InitializeParams();
      params.setCapabilities(new ClientCapabilities(workspace, null, null));
      assertThat(
              await(server.initialize(params)).getCapabilities().getCodeActionProvider().getLeft())
          .isTrue();
      assertThat(codeOf(server.initialize(params))).isEqualTo(-32600);
      var inEarly = new HoverParams(early.id(), new Position(0, 0));
      assertThat(catchThrowable(() -> await(server.getTextDocumentService().hover(inEarly))))
          .hasMessageContaining("is not open");

      whatIsNotOfferedIsRefused(client.endpoint());
      aFixComesAsACommand(client);

      await(server.shutdown());
      assertThat(codeOf(server.getTextDocumentService().hover(SOMEWHERE))).isEqualTo(-32600);
      server.exit();
      assertThat(client.awaitExit()).isZero();
      assertThat(client.errors()).isEmpty();
    }
  }

  private static void whatIsNotOfferedIsRefused(Endpoint server) {
    for (String method :
        List.of(
            "textDocument/typeDefinition",
            "textDocument/signatureHelp",
            "textDocument/codeLens",
            "textDocument/diagnostic",
            "textDocument/semanticTokens/range",
            "completionItem/resolve",
            "workspace/symbol",
            "$/unknown",
            "hoverProvider")) {
      assertThat(codeOf(server.request(method, Map.of()))).as(method).isEqualTo(-32601);
    }
    assertThat(codeOf(server.request("textDocument/hover", null))).isEqualTo(-32602);
    server.notify("textDocument/willSave", Map.of());
    server.notify("workspace/didCreateFiles", Map.of());
  }

  private static void aFixComesAsACommand(ServerProcess client) {
    var documents = client.server().getTextDocumentService();
    RemoteFile file = new RemoteFile(documents, "untitled:1", "machine Saw job A { on Sw for 1 }");
    var asked = new CodeActionParams(file.id(), file.range("Sw"), new CodeActionContext(List.of()));
    Command fix = await(documents.codeAction(asked)).get(0).getLeft();
    assertThat(fix.getTitle()).isEqualTo("Change to Saw");

    var run = new ExecuteCommandParams(fix.getCommand(), fix.getArguments());
    await(client.server().getWorkspaceService().executeCommand(run));
    file.apply(client.edits().get(0).getChanges().get("untitled:1"));
    assertThat(file.text()).isEqualTo("machine Saw job A { on Saw for 1 }");
  }

  private static int codeOf(CompletableFuture<?> answer) {
    Throwable refusal = catchThrowable(() -> await(answer)).getCause();
    ResponseError error = ((ResponseErrorException) refusal).getResponseError();
    assertThat(error.getData()).isNull();
    return error.getCode();
  }
}
