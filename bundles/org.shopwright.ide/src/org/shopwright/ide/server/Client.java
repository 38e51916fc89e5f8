package org.shopwright.ide.server;

import java.util.List;
import java.util.Objects;
import org.eclipse.lsp4j.ClientCapabilities;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.MessageParams;
import org.eclipse.lsp4j.MessageType;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.eclipse.lsp4j.services.LanguageClient;
import org.jspecify.annotations.Nullable;

/** The editor at the other end, and what the server tells it unasked. */
final class Client {
  private volatile @Nullable LanguageClient remote;
  private volatile Abilities abilities = Abilities.of(new ClientCapabilities());

  void connect(LanguageClient proxy) {
    remote = proxy;
  }

  void declare(ClientCapabilities capabilities) {
    abilities = Abilities.of(capabilities);
  }

  Abilities abilities() {
    return abilities;
  }

  void publish(String uri, int version, List<Diagnostic> problems) {
    remote().publishDiagnostics(new PublishDiagnosticsParams(uri, problems, version));
  }

  void clear(String uri) {
    remote().publishDiagnostics(new PublishDiagnosticsParams(uri, List.of()));
  }

  void refreshHints() {
    if (abilities.hintRefresh()) {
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
