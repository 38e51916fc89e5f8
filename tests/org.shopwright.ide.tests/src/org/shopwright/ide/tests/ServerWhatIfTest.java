package org.shopwright.ide.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.shopwright.ide.tests.ServerProcess.await;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.lsp4j.ClientCapabilities;
import org.eclipse.lsp4j.CodeActionContext;
import org.eclipse.lsp4j.CodeActionParams;
import org.eclipse.lsp4j.Command;
import org.eclipse.lsp4j.ExecuteCommandParams;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.WorkDoneProgressKind;
import org.eclipse.lsp4j.jsonrpc.json.MessageJsonHandler;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.shopwright.engine.result.Schedule;
import org.shopwright.language.Analysis;
import org.shopwright.language.ShopPipeline;
import org.shopwright.language.source.DiskSources;
import org.shopwright.language.source.Source;
import org.shopwright.language.source.SourceSet;
import org.shopwright.report.SourceId;

/** Advice, a date to promise and adoption through the language server. */
class ServerWhatIfTest {
  private static final String CAPABILITIES =
      """
      {"textDocument": {"codeAction": {"codeActionLiteralSupport": {"codeActionKind": {"valueSet": []}}}},
       "workspace": {"applyEdit": true}, "window": {"workDoneProgress": true}}
      """;
  private static final String SHOP =
      """
      shop { start 2027-03-15 06:00 }
      calendar Days { mon-fri 06:00-14:00 }
      machine Saw calendar Days
      routing Bar { cut on Saw for 1h each }
      job A makes 9 of Bar due 2027-03-15
      scenario Less { job A makes 7 of Bar due 2027-03-15 }
      """;

  private static ServerProcess client;

  @TempDir Path folder;
  private RemoteFile file;

  @BeforeAll
  static void start() throws IOException {
    client = new ServerProcess();
    InitializeParams params = new InitializeParams();
    params.setCapabilities(
        new MessageJsonHandler(Map.of())
            .getGson()
            .fromJson(CAPABILITIES, ClientCapabilities.class));
    await(client.server().initialize(params));
  }

  @AfterAll
  static void endsWithoutComplaint() throws IOException {
    try (ServerProcess ending = client) {
      await(ending.server().shutdown());
      ending.server().exit();
      assertThat(ending.awaitExit()).isZero();
      assertThat(ending.errors()).isEmpty();
    }
  }

  @BeforeEach
  void openTheShop() throws InterruptedException {
    String uri = folder.resolve("week.shop").toUri().toString();
    file = new RemoteFile(client.server().getTextDocumentService(), uri, SHOP);
    client.awaitProblems(it -> it.getUri().equals(uri) && it.toString().contains("late-job"));
    client.progress();
  }

  @Test
  void aLateJobsFixFindsARemedyAndFollowsIt() throws Exception {
    client.answer("Follow 1", true);
    Command fix = commandAt("due 2027");
    assertThat(fix.getTitle()).isEqualTo("Find what would help A…");
    assertThat(run(fix.getCommand(), fix.getArguments().get(0)).toString())
        .contains("1h on Saw on Monday from 14:00: A is on time");
    assertThat(client.progress())
        .startsWith(WorkDoneProgressKind.begin, WorkDoneProgressKind.report)
        .endsWith(WorkDoneProgressKind.end);
    Schedule followed = scheduleAfterTheEdit();
    assertThat(file.text())
        .contains("open Saw 2027-03-15 14:00 to 2027-03-15 15:00", "week.baseline.json");
    assertThat(followed.weightedTardiness()).isZero();
  }

  @Test
  void remediesCanBeAddedAsScenarios() throws Exception {
    client.answer("Add as scenarios", true);
    run("shop.advise", Map.of("uri", file.id().getUri()));
    assertThat(scheduleAfterTheEdit().weightedTardiness()).isPositive();
    assertThat(ShopPipeline.analyze(file.text()).scenarioNames())
        .contains("Less", "Overtime on Saw", "Second shift on Saw");
    assertThat(folder).isEmptyDirectory();
  }

  @Test
  void aPromiseAddsTheOrderWithItsDateAlsoToAnUnsavedText() throws Exception {
    client.answer("Add order", true);
    file.replace("makes 9", "makes 5");
    run("shop.promise", Map.of("uri", file.id().getUri(), "of", "Bar", "makes", 4, "name", "B"));
    assertThat(scheduleAfterTheEdit().weightedTardiness()).isZero();
    assertThat(file.text()).contains("job B makes 4 of Bar due 2027-03-16 07:00");
  }

  @Test
  void aScenarioIsAdoptedOnlyIfTheEditorMakesTheEdit() throws Exception {
    Command adopt = commandAt("Less");
    client.answer("none", false);
    assertThatThrownBy(() -> run(adopt.getCommand(), adopt.getArguments().get(0)))
        .hasMessageContaining("did not make the change");
    client.awaitEdit();
    assertThat(folder).isEmptyDirectory();
    client.answer("none", true);
    run(adopt.getCommand(), adopt.getArguments().get(0));
    assertThat(scheduleAfterTheEdit().makespan()).isEqualTo(7 * 3600);
    assertThat(file.text()).doesNotContain("scenario");
  }

  @Test
  void aCommandCanBeCancelledAndSaysWhatIsWrong() {
    String uri = file.id().getUri();
    client.answer("cancel", true);
    assertThatThrownBy(() -> run("shop.advise", Map.of("uri", uri)))
        .hasMessageContaining("cancelled");
    client.answer("none", true);
    assertThatThrownBy(() -> run("shop.advise", uri)).hasMessageContaining("takes one object");
    assertThatThrownBy(() -> run("shop.advise", Map.of("uri", "untitled:9")))
        .hasMessageContaining("is not open");
    assertThatThrownBy(() -> run("shop.promise", Map.of("uri", uri, "makes", 2)))
        .hasMessageContaining("needs \"of\"");
    assertThatThrownBy(() -> run("shop.promise", Map.of("uri", uri, "of", "Bar", "makes", 0)))
        .hasMessageContaining("whole number");
    assertThatThrownBy(() -> run("shop.adopt", Map.of("uri", uri, "scenario", "More")))
        .hasMessageContaining("no scenario \"More\"");
  }

  private Command commandAt(String text) {
    var asked = new CodeActionParams(file.id(), file.range(text), new CodeActionContext(List.of()));
    return await(client.server().getTextDocumentService().codeAction(asked)).stream()
        .flatMap(action -> Stream.ofNullable(action.getRight().getCommand()))
        .findFirst()
        .orElseThrow();
  }

  private static Object run(String command, Object argument) {
    return await(
        client
            .server()
            .getWorkspaceService()
            .executeCommand(new ExecuteCommandParams(command, List.of(argument))));
  }

  private Schedule scheduleAfterTheEdit() throws InterruptedException {
    file.apply(client.awaitEdit().getChanges().get(file.id().getUri()));
    Analysis edited =
        ShopPipeline.analyze(
            SourceSet.read(
                new DiskSources(),
                new Source(new SourceId(folder.resolve("week.shop").toString()), file.text())));
    assertThat(edited.baselineFault()).isEmpty();
    return ShopPipeline.schedule(edited).schedule().orElseThrow();
  }
}
