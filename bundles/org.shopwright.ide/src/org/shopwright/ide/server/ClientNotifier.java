package org.shopwright.ide.server;

import java.util.List;
import java.util.Objects;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.MessageParams;
import org.eclipse.lsp4j.MessageType;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.eclipse.lsp4j.services.LanguageClient;
import org.jspecify.annotations.Nullable;
import org.shopwright.ide.bindings.ShopCapabilities;

/** Sends the client notifications: diagnostics, messages and hint refreshes. */
final class ClientNotifier {
  private final ShopCapabilities capabilities;
  private volatile @Nullable LanguageClient remote;

  ClientNotifier(ShopCapabilities capabilities) {
    this.capabilities = capabilities;
  }

  void connect(LanguageClient proxy) {
    remote = proxy;
  }

  /** Unlike Xtext's own notification, this one names the version that the problems belong to. */
  void publish(String uri, @Nullable Integer version, List<Diagnostic> problems) {
    remote().publishDiagnostics(new PublishDiagnosticsParams(uri, problems, version));
  }

  void refreshHints() {
    if (capabilities.clientRefreshesHints()) {
      remote().refreshInlayHints();
    }
  }

  void showError(String message) {
    remote().showMessage(new MessageParams(MessageType.Error, message));
  }

  private LanguageClient remote() {
    return Objects.requireNonNull(remote);
  }
}
