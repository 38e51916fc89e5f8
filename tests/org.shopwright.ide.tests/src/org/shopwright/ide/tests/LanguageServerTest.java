package org.shopwright.ide.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.shopwright.ide.tests.ServerProcess.await;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.eclipse.lsp4j.ClientCapabilities;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionContext;
import org.eclipse.lsp4j.CodeActionParams;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionParams;
import org.eclipse.lsp4j.DefinitionParams;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.DidCloseTextDocumentParams;
import org.eclipse.lsp4j.DidSaveTextDocumentParams;
import org.eclipse.lsp4j.DocumentFormattingParams;
import org.eclipse.lsp4j.DocumentHighlightParams;
import org.eclipse.lsp4j.DocumentOnTypeFormattingParams;
import org.eclipse.lsp4j.DocumentRangeFormattingParams;
import org.eclipse.lsp4j.DocumentSymbolParams;
import org.eclipse.lsp4j.FoldingRangeRequestParams;
import org.eclipse.lsp4j.FormattingOptions;
import org.eclipse.lsp4j.HoverParams;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.InitializedParams;
import org.eclipse.lsp4j.InlayHintParams;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.PrepareRenameParams;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.ReferenceContext;
import org.eclipse.lsp4j.ReferenceParams;
import org.eclipse.lsp4j.RenameParams;
import org.eclipse.lsp4j.SemanticTokensParams;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.jsonrpc.json.MessageJsonHandler;
import org.eclipse.lsp4j.services.TextDocumentService;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

class LanguageServerTest {
  private static final String CAPABILITIES =
      """
      {"textDocument": {"completion": {"completionItem": {"snippetSupport": true}},
                        "hover": {"contentFormat": ["markdown"]},
                        "codeAction": {"codeActionLiteralSupport": {"codeActionKind": {"valueSet": []}}},
                        "documentSymbol": {"hierarchicalDocumentSymbolSupport": true}},
       "workspace": {"inlayHint": {"refreshSupport": true}}}
      """;
  private static final String PRESS =
      """
      machine Press
      job "<b>😀" due 9 { on Press for 6 }
      job B due 9 weight 5 {
          on Press for 6
      }
      """;
  private static final FormattingOptions OPTIONS = new FormattingOptions(4, true);

  private static ServerProcess client;
  private static TextDocumentService service;
  private static List<String> tokenTypes;
  private static int files;

  @BeforeAll
  static void start() throws IOException {
    client = new ServerProcess();
    InitializeParams params = new InitializeParams();
    params.setCapabilities(
        new MessageJsonHandler(Map.of())
            .getGson()
            .fromJson(CAPABILITIES, ClientCapabilities.class));
    var offered = await(client.server().initialize(params)).getCapabilities();
    tokenTypes = offered.getSemanticTokensProvider().getLegend().getTokenTypes();
    client.server().initialized(new InitializedParams());
    service = client.server().getTextDocumentService();
  }

  @AfterAll
  static void shutDownAndExitWithStatusZero() throws IOException {
    try (ServerProcess ending = client) {
      await(ending.server().shutdown());
      ending.server().exit();
      assertThat(ending.awaitExit()).isZero();
      assertThat(ending.messages()).isEmpty();
      assertThat(ending.errors()).isEmpty();
    }
  }

  @Test
  void aProblemComesAsOneTypesAndGoesWithItsFix() throws InterruptedException {
    RemoteFile file = open("machine Säge\njob \"😀\" { on Säge for 1 }\n");
    file.replace("Säge for", "Säg for");
    Diagnostic problem = problems(file, 1).get(0);
    assertThat(problem.getCode().getLeft()).isEqualTo("unknown-machine");
    assertThat(file.in(problem.getRange())).isEqualTo("Säg");
    List<CodeAction> fixes = fixes(file, problem);
    assertThat(fixes)
        .map(CodeAction::getTitle)
        .containsExactly("Change to Säge", "Declare machine Säg");
    file.apply(fixes.get(1).getEdit().getChanges().get(file.id().getUri()));
    assertThat(file.text())
        .isEqualTo(windows("machine Säge\nmachine Säg\njob \"😀\" { on Säg for 1 }\n"));
    assertThat(problems(file, 0)).isEmpty();
  }

  @Test
  void aScheduleShowsOnlyWhileItsTextDoes() throws InterruptedException {
    RemoteFile file = open(PRESS);
    Diagnostic late = problems(file, 1).get(0);
    assertThat(late.getCode().getLeft()).isEqualTo("late-job");
    assertThat(client.awaitHintRefresh()).isTrue();
    assertThat(hints(file)).containsExactly("ends 12, late by 3", "ends 6, 3 to spare");
    assertThat(hover(file, "\"<b>")).startsWith("**job \"\\<b\\>😀\"**").contains("behind B");
    assertThat(fixes(file, late).get(0).getTitle()).endsWith("scheduled end, 12");

    file.replace("for 6", "for 7");
    assertThat(hints(file)).isEmpty();
    assertThat(hover(file, "\"<b>")).contains("Not scheduled yet").doesNotContain("Ends");
    assertThat(problems(file, 0)).isEmpty();

    file.replace("for 7", "for 6");
    assertThat(hints(file)).contains("ends 12, late by 3");

    file.replace("for 6", "for 8");
    service.didSave(new DidSaveTextDocumentParams(file.id()));
    assertThat(problems(file, 1).get(0).getMessage().getLeft()).contains("late by 5");
    assertThat(hints(file)).contains("ends 14, late by 5");

    service.didClose(new DidCloseTextDocumentParams(file.id()));
    client.awaitProblems(p -> p.getUri().equals(file.id().getUri()) && p.getVersion() == null);
  }

  @Test
  void completesNamesAndTemplates() {
    RemoteFile file = open("machine \"$aw 1\"\njob A { on  }\nrou");
    CompletionItem machine = complete(file, file.at(" }")).get(0);
    file.apply(List.of(machine.getTextEdit().getLeft()));
    assertThat(file.text()).contains("{ on \"$aw 1\" }");
    assertThat(complete(file, file.range("rou").getEnd()))
        .map(item -> item.getTextEdit().getLeft().getNewText())
        .containsExactly(
            "routing",
            "routing ${1:Part} {\r\n    ${2:first} on ${3:\"\\$aw 1\"} for ${4:1}\r\n}$0");
  }

  @Test
  void navigatesAndRenames() {
    RemoteFile file = open(PRESS);
    Position use = file.at("Press for");
    assertThat(await(service.definition(new DefinitionParams(file.id(), use))).getLeft())
        .map(location -> location.getRange())
        .containsExactly(file.range("Press"));
    var references = new ReferenceParams(file.id(), use, new ReferenceContext(false));
    assertThat(await(service.references(references))).hasSize(2);
    assertThat(await(service.documentHighlight(new DocumentHighlightParams(file.id(), use))))
        .map(found -> file.in(found.getRange()) + " " + found.getKind())
        .containsExactly("Press Write", "Press Read", "Press Read");
    var prepared = await(service.prepareRename(new PrepareRenameParams(file.id(), use)));
    assertThat(prepared.getSecond().getPlaceholder()).isEqualTo("Press");
    var edit = await(service.rename(new RenameParams(file.id(), use, "Big press")));
    file.apply(edit.getChanges().get(file.id().getUri()));
    assertThat(file.text()).isEqualTo(windows(PRESS.replace("Press", "\"Big press\"")));
    assertThatThrownBy(
            () -> await(service.rename(new RenameParams(file.id(), file.at("B due"), "<b>😀"))))
        .hasMessageContaining("There already is a job");
  }

  @Test
  void outlinesFoldsAndColours() {
    RemoteFile file = open("/* a\nb */ job J {\n on M for 1 }");
    var job = await(service.documentSymbol(new DocumentSymbolParams(file.id()))).get(0).getRight();
    assertThat(file.in(job.getSelectionRange())).isEqualTo("J");
    assertThat(file.in(job.getChildren().get(0).getRange())).isEqualTo("on M for 1");
    assertThat(await(service.foldingRange(new FoldingRangeRequestParams(file.id()))))
        .map(fold -> fold.getStartLine() + "-" + fold.getEndLine() + " " + fold.getKind())
        .containsExactly("0-1 comment", "1-2 null");
    int comment = tokenTypes.indexOf("comment");
    assertThat(await(service.semanticTokensFull(new SemanticTokensParams(file.id()))).getData())
        .startsWith(
            0, 1, 4, comment, 0, 1, 0, 4, comment, 0, 0, 5, 3, tokenTypes.indexOf("keyword"));
  }

  @Test
  void formatsALineARangeAndTheFile() {
    RemoteFile file = open("machine   M\njob  A {\non M  for 1\n}");
    file.apply(
        await(
            service.onTypeFormatting(
                new DocumentOnTypeFormattingParams(file.id(), OPTIONS, file.at("on M"), "\n"))));
    assertThat(file.text()).isEqualTo(windows("machine   M\njob  A {\n    on M  for 1\n}"));
    file.apply(
        await(
            service.rangeFormatting(
                new DocumentRangeFormattingParams(file.id(), OPTIONS, file.range("job  A")))));
    assertThat(file.text()).isEqualTo(windows("machine   M\njob A {\n    on M  for 1\n}"));
    file.apply(await(service.formatting(new DocumentFormattingParams(file.id(), OPTIONS))));
    assertThat(file.text()).isEqualTo(windows("machine M\njob A {\n    on M for 1\n}\n"));
    assertThat(await(service.formatting(new DocumentFormattingParams(file.id(), OPTIONS))))
        .isEmpty();
  }

  @Test
  void answersPastTheEndAndRefusesAFileThatIsNotOpen() {
    Position beyond = new Position(99, 99);
    assertThat(await(service.hover(new HoverParams(open("").id(), beyond)))).isNull();
    var unknown = new HoverParams(new TextDocumentIdentifier("untitled:none"), beyond);
    assertThatThrownBy(() -> await(service.hover(unknown))).hasMessageContaining("is not open");
  }

  @Test
  void servesAPlainClientPastNonsenseAndEndsWhenItGoes() throws IOException {
    try (ServerProcess plain = new ServerProcess()) {
      InitializeParams params = new InitializeParams();
      params.setCapabilities(new ClientCapabilities());
      plain.send("hello\r\n\r\nContent-Length: 2\r\n\r\n{]");
      await(plain.server().initialize(params));
      TextDocumentService other = plain.server().getTextDocumentService();
      RemoteFile file = new RemoteFile(other, "untitled:1", "machine M\nrou");
      var items = await(other.completion(new CompletionParams(file.id(), new Position(1, 3))));
      assertThat(items.getRight().getItems().get(1).getTextEdit().getLeft().getNewText())
          .isEqualTo("routing Part {\n    first on M for 1\n}");
      var hover = await(other.hover(new HoverParams(file.id(), new Position(0, 0))));
      assertThat(hover.getContents().getRight().getValue()).startsWith("machine\nA machine");
      var symbols = await(other.documentSymbol(new DocumentSymbolParams(file.id())));
      assertThat(symbols.get(0).isLeft()).isTrue();
      plain.closeInput();
      assertThat(plain.awaitExit()).isEqualTo(1);
      assertThat(plain.errors().lines()).hasSize(2).allMatch(line -> line.startsWith("shop lsp: "));
    }
  }

  /** Every file here has a byte-order mark and CRLF, which put positions to the test. */
  private static RemoteFile open(String text) {
    return new RemoteFile(service, "file:///d%C3%A9p%C3%B4t/" + ++files + ".shop", windows(text));
  }

  private static String windows(String text) {
    return "\uFEFF" + text.replace("\n", "\r\n");
  }

  private static List<Diagnostic> problems(RemoteFile file, int count) throws InterruptedException {
    return client
        .awaitProblems(
            p ->
                p.getUri().equals(file.id().getUri())
                    && p.getVersion() == file.version()
                    && p.getDiagnostics().size() == count)
        .getDiagnostics();
  }

  private static List<CodeAction> fixes(RemoteFile file, Diagnostic problem) {
    var context = new CodeActionContext(List.of(problem));
    return await(service.codeAction(new CodeActionParams(file.id(), problem.getRange(), context)))
        .stream()
        .map(action -> action.getRight())
        .toList();
  }

  private static List<String> hints(RemoteFile file) {
    Range all = new Range(new Position(0, 0), new Position(99, 0));
    return await(service.inlayHint(new InlayHintParams(file.id(), all))).stream()
        .map(hint -> hint.getLabel().getLeft())
        .toList();
  }

  private static String hover(RemoteFile file, String at) {
    var hover = await(service.hover(new HoverParams(file.id(), file.at(at))));
    return hover.getContents().getRight().getValue();
  }

  private static List<CompletionItem> complete(RemoteFile file, Position at) {
    return await(service.completion(new CompletionParams(file.id(), at))).getRight().getItems();
  }
}
