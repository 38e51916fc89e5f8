package org.shopwright.ide.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.shopwright.ide.tests.ServerProcess.await;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.eclipse.lsp4j.ClientCapabilities;
import org.eclipse.lsp4j.DeclarationParams;
import org.eclipse.lsp4j.DidChangeWatchedFilesParams;
import org.eclipse.lsp4j.DidSaveTextDocumentParams;
import org.eclipse.lsp4j.DocumentSymbolParams;
import org.eclipse.lsp4j.FileChangeType;
import org.eclipse.lsp4j.FileEvent;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.InitializedParams;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.ServerCapabilities;
import org.eclipse.lsp4j.WorkspaceFolder;
import org.eclipse.lsp4j.jsonrpc.json.MessageJsonHandler;
import org.eclipse.lsp4j.services.TextDocumentService;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Where the server must differ from Xtext's defaults, with a client that has a folder open. */
class ServerWorkspaceTest {
  private static final String BROKEN = "machine M\njob A { on N for 1 }\n";

  private static ServerProcess client;
  private static TextDocumentService service;
  private static ServerCapabilities offered;

  @BeforeAll
  static void start(@TempDir Path folder) throws IOException {
    String unopened = Files.writeString(folder.resolve("unopened.shop"), BROKEN).toUri().toString();
    client = new ServerProcess();
    InitializeParams params = new InitializeParams();
    params.setWorkspaceFolders(List.of(new WorkspaceFolder(folder.toUri().toString(), "shops")));
    params.setCapabilities(
        new MessageJsonHandler(Map.of())
            .getGson()
            .fromJson(
                "{\"workspace\": {\"workspaceFolders\": true, \"executeCommand\": {}}}",
                ClientCapabilities.class));
    offered = await(client.server().initialize(params)).getCapabilities();
    client.server().initialized(new InitializedParams());
    var changed = List.of(new FileEvent(unopened, FileChangeType.Changed));
    client
        .server()
        .getWorkspaceService()
        .didChangeWatchedFiles(new DidChangeWatchedFilesParams(changed));
    service = client.server().getTextDocumentService();
  }

  @Test
  void aBaselineIsReadFromDiskAndAgainWhenItChanges(@TempDir Path folder)
      throws IOException, InterruptedException {
    String uri = folder.resolve("week 1.shop").toUri().toString();
    new RemoteFile(
        service, uri, "shop { baseline \"week 1.json\" } machine M job A { on M for 1 }");
    assertThat(client.awaitProblems(it -> it.getUri().equals(uri)).toString())
        .contains("does not exist");
    String baseline = Files.writeString(folder.resolve("week 1.json"), "{").toUri().toString();
    client
        .server()
        .getWorkspaceService()
        .didChangeWatchedFiles(
            new DidChangeWatchedFilesParams(
                List.of(new FileEvent(baseline, FileChangeType.Created))));
    assertThat(client.awaitProblems(it -> it.toString().contains("invalid-baseline")).getUri())
        .isEqualTo(uri);
  }

  @AfterAll
  static void endsWithoutComplaint() throws IOException {
    try (ServerProcess ending = client) {
      assertThat(await(ending.server().shutdown())).isNull();
      ending.server().exit();
      assertThat(ending.awaitExit()).isZero();
      assertThat(ending.errors()).isEmpty();
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "untitled:Untitled-1",
        "file:///c%3A/else%20where/a+b.shop",
        "file:/elsewhere/[raw] é #1.txt"
      })
  void servesAnyAddressAsItIsSpeltAndOnlyOpenFiles(String uri) throws InterruptedException {
    new RemoteFile(service, uri, BROKEN);
    var problems =
        client.awaitProblems(
            published -> {
              assertThat(published.getUri()).doesNotContain("unopened");
              return published.getUri().equals(uri);
            });
    assertThat(problems.getDiagnostics()).hasSize(1);
  }

  @Test
  void savingAndOpeningCancelNoRequest() {
    RemoteFile file = new RemoteFile(service, "untitled:long", BROKEN.repeat(500));
    var symbols = service.documentSymbol(new DocumentSymbolParams(file.id()));
    service.didSave(new DidSaveTextDocumentParams(file.id()));
    new RemoteFile(service, "untitled:next", BROKEN);
    assertThat(await(symbols)).hasSize(1000);
  }

  @Test
  void aLoneCarriageReturnEndsALine() {
    RemoteFile file = new RemoteFile(service, "untitled:cr", "\rmachine M\rjob A { on M for 1 }");
    var found = await(service.declaration(new DeclarationParams(file.id(), new Position(2, 11))));
    assertThat(found.getLeft().get(0).getRange().getStart()).isEqualTo(new Position(1, 8));
  }

  @Test
  void offersOnlyWhatItAnswers() {
    assertThat(offered.getSignatureHelpProvider()).isNull();
    assertThat(offered.getExecuteCommandProvider().getCommands())
        .containsExactly("shop.advise", "shop.promise");
    assertThat(offered.getWorkspaceSymbolProvider().getLeft()).isFalse();
    assertThat(offered.getTextDocumentSync().getRight().getSave().getLeft()).isTrue();
    assertThat(offered.getInlayHintProvider().getLeft()).isTrue();
    assertThat(offered.getRenameProvider().getLeft()).isTrue();
  }
}
