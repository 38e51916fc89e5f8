package org.shopwright.ide.server;

import com.google.inject.Guice;
import com.google.inject.Injector;
import com.google.inject.util.Modules;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.concurrent.Future;
import org.eclipse.lsp4j.jsonrpc.Launcher;
import org.eclipse.lsp4j.launch.LSPLauncher;
import org.eclipse.lsp4j.services.LanguageClient;
import org.eclipse.xtext.ide.server.ServerModule;
import org.shopwright.ide.ShopServices;
import org.shopwright.ide.bindings.ShopCapabilities;
import org.shopwright.ide.bindings.ShopIdeSetup;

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
    Injector language = new ShopIdeSetup().createInjectorAndDoEMFRegistration();
    try (ServerThreads threads = new ServerThreads()) {
      threads.general().execute(ShopServices::warmUp);
      ShopCapabilities capabilities = language.getInstance(ShopCapabilities.class);
      ClientNotifier client = new ClientNotifier(capabilities);
      ShutdownHandler shutdown = new ShutdownHandler();
      ShopServerModule replaced = new ShopServerModule(language, client, threads, shutdown);
      Injector injector = Guice.createInjector(Modules.override(new ServerModule()).with(replaced));
      ShopLanguageServer server = injector.getInstance(ShopLanguageServer.class);
      Launcher<LanguageClient> launcher =
          new LSPLauncher.Builder<LanguageClient>()
              .setLocalService(server)
              .setRemoteInterface(LanguageClient.class)
              .setInput(in)
              .setOutput(out)
              .setExecutorService(threads.general())
              .wrapMessages(new ProtocolGate(capabilities)::wrap)
              .setExceptionHandler(ProtocolGate::errorOf)
              .create();
      server.connect(launcher.getRemoteProxy());
      client.connect(launcher.getRemoteProxy());
      Future<Void> listening = launcher.startListening();
      threads.general().execute(() -> shutdown.follow(listening));
      int status = shutdown.awaitStatus();
      injector.getInstance(ShopWorkspaceManager.class).stop();
      server.getRequestManager().shutdown();
      return status;
    }
  }
}
