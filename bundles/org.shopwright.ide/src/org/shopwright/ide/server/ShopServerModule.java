package org.shopwright.ide.server;

import com.google.inject.AbstractModule;
import com.google.inject.Injector;
import com.google.inject.Provider;
import org.eclipse.lsp4j.services.LanguageServer;
import org.eclipse.xtext.ide.server.ILanguageServerShutdownAndExitHandler;
import org.eclipse.xtext.ide.server.UriExtensions;
import org.eclipse.xtext.ide.server.WorkspaceManager;
import org.eclipse.xtext.ide.server.concurrent.IRequestManager;
import org.eclipse.xtext.resource.IResourceServiceProvider;

/** The parts of Xtext's server module that are replaced. */
final class ShopServerModule extends AbstractModule {
  private final Injector language;
  private final ClientNotifier client;
  private final ServerThreads threads;
  private final ShutdownHandler shutdown;

  ShopServerModule(
      Injector language, ClientNotifier client, ServerThreads threads, ShutdownHandler shutdown) {
    this.language = language;
    this.client = client;
    this.threads = threads;
    this.shutdown = shutdown;
  }

  @Override
  protected void configure() {
    ClientUris uris = new ClientUris();
    ShopWorkspaceManager workspace = new ShopWorkspaceManager(language, uris, client, threads);
    // Not injected: the superclass would load Xtext's whole builder.
    Provider<ShopWorkspaceManager> asItIs = () -> workspace;
    bind(ShopWorkspaceManager.class).toProvider(asItIs);
    bind(WorkspaceManager.class).to(ShopWorkspaceManager.class);
    bind(UriExtensions.class).toInstance(uris);
    bind(ServerThreads.class).toInstance(threads);
    bind(IRequestManager.class).to(ShopRequestManager.class);
    bind(ILanguageServerShutdownAndExitHandler.class).toInstance(shutdown);
    bind(IResourceServiceProvider.Registry.class)
        .toInstance(IResourceServiceProvider.Registry.INSTANCE);
    bind(LanguageServer.class).to(ShopLanguageServer.class);
  }
}
