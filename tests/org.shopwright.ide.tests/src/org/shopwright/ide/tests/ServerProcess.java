package org.shopwright.ide.tests;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.function.Predicate;
import org.eclipse.lsp4j.ApplyWorkspaceEditParams;
import org.eclipse.lsp4j.ApplyWorkspaceEditResponse;
import org.eclipse.lsp4j.MessageActionItem;
import org.eclipse.lsp4j.MessageParams;
import org.eclipse.lsp4j.ProgressParams;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.eclipse.lsp4j.ShowMessageRequestParams;
import org.eclipse.lsp4j.WorkDoneProgressCancelParams;
import org.eclipse.lsp4j.WorkDoneProgressCreateParams;
import org.eclipse.lsp4j.WorkDoneProgressKind;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.lsp4j.jsonrpc.Endpoint;
import org.eclipse.lsp4j.jsonrpc.Launcher;
import org.eclipse.lsp4j.launch.LSPLauncher;
import org.eclipse.lsp4j.services.LanguageClient;
import org.eclipse.lsp4j.services.LanguageServer;
import org.shopwright.ide.server.ShopServer;

/** A client, and the server in a process of its own, joined by standard input and output. */
public final class ServerProcess implements LanguageClient, AutoCloseable {
  private static final int PATIENCE_SECONDS = 60;

  private final Process process;
  private final LanguageServer server;
  private final Endpoint endpoint;
  private final BlockingQueue<PublishDiagnosticsParams> published = new LinkedBlockingQueue<>();
  private final BlockingQueue<String> messages = new LinkedBlockingQueue<>();
  private final BlockingQueue<WorkspaceEdit> edits = new LinkedBlockingQueue<>();
  private final Semaphore hintRefreshes = new Semaphore(0);
  private final BlockingQueue<ProgressParams> progress = new LinkedBlockingQueue<>();
  private volatile String choice = "none";
  private volatile boolean appliesEdits = true;

  ServerProcess() throws IOException {
    process =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-Duser.language=tr",
                "-Dfile.encoding=ISO-8859-1",
                "-cp",
                System.getProperty("java.class.path"),
                ServerProcess.class.getName())
            .start();
    Launcher<LanguageServer> launcher =
        LSPLauncher.createClientLauncher(this, process.getInputStream(), process.getOutputStream());
    server = launcher.getRemoteProxy();
    endpoint = launcher.getRemoteEndpoint();
    launcher.startListening();
  }

  /** The server's side. */
  public static void main(String[] arguments) {
    System.exit(ShopServer.serve(System.in, System.out));
  }

  static <T> T await(CompletableFuture<T> answer) {
    return answer.orTimeout(PATIENCE_SECONDS, TimeUnit.SECONDS).join();
  }

  /** For any method, by its name. */
  Endpoint endpoint() {
    return endpoint;
  }

  LanguageServer server() {
    return server;
  }

  PublishDiagnosticsParams awaitProblems(Predicate<PublishDiagnosticsParams> wanted)
      throws InterruptedException {
    while (true) {
      PublishDiagnosticsParams next = published.poll(PATIENCE_SECONDS, TimeUnit.SECONDS);
      if (next == null) {
        throw new AssertionError("The problems never came; the server said " + messages);
      }
      if (wanted.test(next)) {
        return next;
      }
    }
  }

  boolean awaitHintRefresh() throws InterruptedException {
    return hintRefreshes.tryAcquire(PATIENCE_SECONDS, TimeUnit.SECONDS);
  }

  List<String> messages() {
    return List.copyOf(messages);
  }

  void send(String raw) throws IOException {
    process.getOutputStream().write(raw.getBytes(StandardCharsets.UTF_8));
    process.getOutputStream().flush();
  }

  /** What the server wrote to standard error, once it has ended. */
  String errors() throws IOException {
    return new String(process.getErrorStream().readAllBytes(), StandardCharsets.UTF_8);
  }

  void closeInput() throws IOException {
    process.getOutputStream().close();
  }

  int awaitExit() {
    return await(process.onExit()).exitValue();
  }

  @Override
  public void publishDiagnostics(PublishDiagnosticsParams problems) {
    published.add(problems);
  }

  /** The edits that the server has asked the client to apply. */
  List<WorkspaceEdit> edits() {
    return List.copyOf(edits);
  }

  @Override
  public CompletableFuture<ApplyWorkspaceEditResponse> applyEdit(ApplyWorkspaceEditParams params) {
    edits.add(params.getEdit());
    return CompletableFuture.completedFuture(new ApplyWorkspaceEditResponse(appliesEdits));
  }

  @Override
  public CompletableFuture<Void> refreshInlayHints() {
    hintRefreshes.release();
    return CompletableFuture.completedFuture(null);
  }

  @Override
  public void showMessage(MessageParams message) {
    messages.add(message.getMessage());
  }

  @Override
  public void logMessage(MessageParams message) {
    messages.add(message.getMessage());
  }

  @Override
  public CompletableFuture<MessageActionItem> showMessageRequest(ShowMessageRequestParams request) {
    messages.add(request.getMessage());
    return CompletableFuture.completedFuture(
        request.getActions().stream()
            .filter(it -> it.getTitle().startsWith(choice))
            .findFirst()
            .orElse(null));
  }

  /** Says how the user answers from now on, and whether the editor makes edits. */
  void answer(String titleStart, boolean applies) {
    choice = titleStart;
    appliesEdits = applies;
  }

  WorkspaceEdit awaitEdit() throws InterruptedException {
    return Objects.requireNonNull(
        edits.poll(PATIENCE_SECONDS, TimeUnit.SECONDS), messages::toString);
  }

  /** The steps of progress since the last call. */
  List<WorkDoneProgressKind> progress() {
    List<ProgressParams> steps = new ArrayList<>();
    progress.drainTo(steps);
    return steps.stream().map(it -> it.getValue().getLeft().getKind()).toList();
  }

  @Override
  public CompletableFuture<Void> createProgress(WorkDoneProgressCreateParams params) {
    if ("cancel".equals(choice)) {
      server.cancelProgress(new WorkDoneProgressCancelParams(params.getToken()));
    }
    return CompletableFuture.completedFuture(null);
  }

  @Override
  public void notifyProgress(ProgressParams step) {
    progress.add(step);
  }

  @Override
  public void telemetryEvent(Object event) {
    messages.add(String.valueOf(event));
  }

  @Override
  public void close() {
    process.destroy();
  }
}
