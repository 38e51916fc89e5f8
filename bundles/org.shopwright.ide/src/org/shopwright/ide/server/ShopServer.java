package org.shopwright.ide.server;

import java.io.InputStream;
import java.io.OutputStream;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import org.eclipse.lsp4j.jsonrpc.Launcher;
import org.eclipse.lsp4j.launch.LSPLauncher;
import org.eclipse.lsp4j.services.LanguageClient;
import org.shopwright.ide.ShopServices;

/** Runs the language server. */
public final class ShopServer {
  private ShopServer() {}

  /**
   * Serves one client until it says {@code exit} or closes the input.
   *
   * @return the exit status that the protocol asks for: 0 after {@code shutdown}, otherwise 1
   */
  public static int serve(InputStream in, OutputStream out) {
    ProtocolLog.install();
    try (Workers workers = new Workers()) {
      CompletableFuture<Boolean> over = new CompletableFuture<>();
      workers.general().execute(ShopServices::warmUp);
      Client client = new Client();
      Session session = new Session(client, workers, () -> over.complete(true));
      Launcher<LanguageClient> launcher =
          new LSPLauncher.Builder<LanguageClient>()
              .setLocalService(session)
              .setRemoteInterface(LanguageClient.class)
              .setInput(in)
              .setOutput(out)
              .setExecutorService(workers.general())
              .create();
      client.connect(launcher.getRemoteProxy());
      Future<Void> listening = launcher.startListening();
      workers.general().execute(() -> over.complete(endsCleanly(listening)));
      return over.join() && session.isShutDown() ? 0 : 1;
    }
  }

  private static boolean endsCleanly(Future<Void> listening) {
    try {
      listening.get();
      return true;
    } catch (ExecutionException e) {
      return false;
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return false;
    }
  }
}
