package org.shopwright.benchmarks.editing;

import java.io.IOException;
import java.nio.channels.Channels;
import java.nio.channels.Pipe;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import org.eclipse.lsp4j.ClientCapabilities;
import org.eclipse.lsp4j.CompletionParams;
import org.eclipse.lsp4j.DidChangeTextDocumentParams;
import org.eclipse.lsp4j.DidOpenTextDocumentParams;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.TextDocumentContentChangeEvent;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.TextDocumentItem;
import org.eclipse.lsp4j.VersionedTextDocumentIdentifier;
import org.eclipse.lsp4j.jsonrpc.Launcher;
import org.eclipse.lsp4j.jsonrpc.services.JsonNotification;
import org.eclipse.lsp4j.services.LanguageServer;
import org.eclipse.lsp4j.services.TextDocumentService;
import org.shopwright.ide.server.ShopServer;

/**
 * Types into a file through the language server, and measures from each keystroke to its completion
 * list and to its problems. Nothing is warmed up. The argument is the number of operations.
 */
public final class Typing {
  private static final String URI = "untitled:orders";
  private static final int KEYSTROKES = 20;

  private final BlockingQueue<PublishDiagnosticsParams> published = new LinkedBlockingQueue<>();

  private Typing() {}

  public static void main(String[] arguments) throws IOException, InterruptedException {
    int operations = arguments.length == 0 ? 2_000 : Integer.parseInt(arguments[0]);
    Typing typing = new Typing();
    typing.measure(typing.connect().getTextDocumentService(), operations);
    System.exit(0);
  }

  @JsonNotification("textDocument/publishDiagnostics")
  public void publishDiagnostics(PublishDiagnosticsParams problems) {
    published.add(problems);
  }

  private LanguageServer connect() throws IOException {
    Pipe requests = Pipe.open();
    Pipe answers = Pipe.open();
    Runnable serving =
        () ->
            ShopServer.serve(
                Channels.newInputStream(requests.source()),
                Channels.newOutputStream(answers.sink()));
    new Thread(serving).start();
    Launcher<LanguageServer> launcher =
        Launcher.createLauncher(
            this,
            LanguageServer.class,
            Channels.newInputStream(answers.source()),
            Channels.newOutputStream(requests.sink()));
    launcher.startListening();
    InitializeParams params = new InitializeParams();
    params.setCapabilities(new ClientCapabilities());
    launcher.getRemoteProxy().initialize(params).join();
    return launcher.getRemoteProxy();
  }

  /** Deletes and retypes the digit of a machine's name, so that a problem comes and goes. */
  private void measure(TextDocumentService service, int operations) throws InterruptedException {
    String text = Orders.text(operations) + "job Last { on M1 for 1h }";
    int line = (int) text.lines().count() - 1;
    Position before = new Position(line, "job Last { on M".length());
    Position after = new Position(line, before.getCharacter() + 1);
    service.didOpen(new DidOpenTextDocumentParams(new TextDocumentItem(URI, "shop", 0, text)));
    published.take();
    double[] completion = new double[KEYSTROKES];
    double[] problems = new double[KEYSTROKES];
    for (int key = 0; key < KEYSTROKES; key++) {
      boolean deletes = key % 2 == 0;
      var change =
          new TextDocumentContentChangeEvent(
              new Range(before, deletes ? after : before), deletes ? "" : "1");
      long start = System.nanoTime();
      service.didChange(
          new DidChangeTextDocumentParams(
              new VersionedTextDocumentIdentifier(URI, key + 1), List.of(change)));
      var place = new CompletionParams(new TextDocumentIdentifier(URI), deletes ? before : after);
      int proposals = service.completion(place).join().getRight().getItems().size();
      completion[key] = (System.nanoTime() - start) / 1e6;
      PublishDiagnosticsParams answer = published.take();
      while (answer.getVersion() != key + 1) {
        answer = published.take();
      }
      problems[key] = (System.nanoTime() - start) / 1e6;
      if (proposals == 0 || answer.getDiagnostics().size() != (deletes ? 1 : 0)) {
        throw new IllegalStateException(proposals + " proposals, and " + answer);
      }
    }
    System.out.printf(
        Locale.ROOT, "| %,d operations | First (ms) | Median | Worst |%n", operations);
    System.out.println("|---|--:|--:|--:|");
    print("Keystroke to completion list", completion);
    print("Keystroke to problems", problems);
  }

  private static void print(String what, double[] millis) {
    double[] sorted = Arrays.stream(millis).sorted().toArray();
    System.out.printf(
        Locale.ROOT,
        "| %s | %.0f | %.0f | %.0f |%n",
        what,
        millis[0],
        sorted[sorted.length / 2],
        sorted[sorted.length - 1]);
  }
}
