package org.shopwright.ide.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.eclipse.lsp4j.ClientCapabilities;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionParams;
import org.eclipse.lsp4j.DeclarationParams;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.DidChangeWatchedFilesParams;
import org.eclipse.lsp4j.DidCloseTextDocumentParams;
import org.eclipse.lsp4j.FileChangeType;
import org.eclipse.lsp4j.FileEvent;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.InitializedParams;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.ReferenceContext;
import org.eclipse.lsp4j.ReferenceParams;
import org.eclipse.lsp4j.RenameParams;
import org.eclipse.lsp4j.WorkspaceFolder;
import org.eclipse.lsp4j.services.TextDocumentService;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The language server with a shop of several files, most of which the client has not opened. */
class ServerFilesTest {
  private static final String ORDERS = "Order,Machine,Duration,Due\nA,Saw,2h,9h\n";
  private static final String WEEK =
      "use \"../my plant.shop\"\nuse \"orders.csv\"\njob W { on Mill for 1h }\n";

  private static ServerProcess client;
  private static TextDocumentService service;
  private static Path root;
  private Path folder;
  private String plant;
  private String week;
  private Path orders;

  @BeforeAll
  static void start(@TempDir Path workspace) throws IOException {
    root = workspace;
    client = new ServerProcess();
    InitializeParams params = new InitializeParams();
    params.setWorkspaceFolders(List.of(new WorkspaceFolder(root.toUri().toString(), "shops")));
    params.setCapabilities(new ClientCapabilities());
    ServerProcess.await(client.server().initialize(params));
    client.server().initialized(new InitializedParams());
    service = client.server().getTextDocumentService();
  }

  @AfterAll
  static void stop() {
    assertThat(client.messages()).isEmpty();
    client.close();
  }

  @BeforeEach
  void writeFiles() throws IOException {
    folder = Files.createDirectory(Files.createTempDirectory(root, "plant").resolve("weeks"));
    plant =
        Files.writeString(folder.resolveSibling("my plant.shop"), "machines Saw, Mill\n")
            .toUri()
            .toString();
    week = Files.writeString(folder.resolve("week.shop"), WEEK).toUri().toString();
    orders = Files.writeString(folder.resolve("orders.csv"), ORDERS);
    client
        .server()
        .getWorkspaceService()
        .didChangeWatchedFiles(
            new DidChangeWatchedFilesParams(List.of(new FileEvent(week, FileChangeType.Created))));
  }

  @Test
  void anExportThatIsOverwrittenIsScheduledAgainUnasked() throws IOException, InterruptedException {
    RemoteFile file = new RemoteFile(service, week, WEEK);
    await(week, "");
    Files.writeString(orders, ORDERS + "B,Saw,8h,9h\n");
    String table = orders.toUri().toString();
    assertThat(await(table, "late-job").get(0).getRange().getStart().getLine()).isIn(1, 2);

    Files.writeString(orders, ORDERS + "B,Saw,soon,9h\n");
    assertThat(await(table, "bad-cell").get(0).getRange().getStart()).isEqualTo(new Position(2, 0));
    assertThat(file.in(await(week, "error-in-used-file").get(0).getRange()))
        .isEqualTo("\"orders.csv\"");

    service.didClose(new DidCloseTextDocumentParams(file.id()));
    await(table, "");
  }

  @Test
  void anUnsavedEditorCountsUntilItIsClosed() throws InterruptedException {
    new RemoteFile(service, week, WEEK);
    RemoteFile edited =
        new RemoteFile(service, plant.replace("my", "%6Dy"), "machines Saw, Mill\n");
    edited.replace("Mill", "Lathe");
    await(week, "unknown-machine");
    service.didClose(new DidCloseTextDocumentParams(edited.id()));
    await(week, "");
  }

  @Test
  void navigationAndRenameReachFilesThatAreNotOpen() {
    RemoteFile file = new RemoteFile(service, plant, "machines Saw, Mill\n");
    var references =
        ServerProcess.await(
            service.references(
                new ReferenceParams(file.id(), file.at("Saw"), new ReferenceContext(false))));
    assertThat(references).map(Location::getUri).containsExactly(orders.toUri().toString());

    var changes =
        ServerProcess.await(service.rename(new RenameParams(file.id(), file.at("Mill"), "Mill1")))
            .getChanges();
    assertThat(changes).containsOnlyKeys(plant, week);
    assertThat(changes.get(week).get(0).getRange().getStart()).isEqualTo(new Position(2, 11));
    assertThatThrownBy(
            () ->
                ServerProcess.await(
                    service.rename(new RenameParams(file.id(), file.at("Saw"), "Saw1"))))
        .hasMessageContaining("row 2 of orders.csv");
  }

  @Test
  void completionAndDefinitionSeeTheUsedFiles() {
    RemoteFile file = new RemoteFile(service, week, WEEK);
    var proposed =
        ServerProcess.await(service.completion(new CompletionParams(file.id(), file.at("Mill"))))
            .getRight();
    assertThat(proposed.getItems()).map(CompletionItem::getLabel).containsExactly("Saw", "Mill");
    var found =
        ServerProcess.await(service.declaration(new DeclarationParams(file.id(), file.at("Mill"))))
            .getLeft();
    assertThat(found)
        .map(place -> place.getUri() + ":" + place.getRange().getStart().getCharacter())
        .containsExactly(plant + ":14");
  }

  /** Waits until a file's problems have exactly this code, or for "" until it has none. */
  private static List<Diagnostic> await(String uri, String code) throws InterruptedException {
    return client
        .awaitProblems(
            published ->
                published.getUri().equals(uri)
                    && published.getDiagnostics().stream()
                        .map(found -> found.getCode().getLeft())
                        .collect(Collectors.joining())
                        .equals(code))
        .getDiagnostics();
  }
}
