package org.shopwright.ide.server;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.eclipse.lsp4j.ApplyWorkspaceEditParams;
import org.eclipse.lsp4j.MessageActionItem;
import org.eclipse.lsp4j.MessageParams;
import org.eclipse.lsp4j.MessageType;
import org.eclipse.lsp4j.ShowMessageRequestParams;
import org.eclipse.lsp4j.services.LanguageClient;
import org.shopwright.ide.Adoption;
import org.shopwright.ide.bindings.DocumentResource;
import org.shopwright.ide.bindings.LspMessages;
import org.shopwright.ide.data.EditRefusedException;
import org.shopwright.ide.data.FileEdit;
import org.shopwright.language.Analysis;
import org.shopwright.language.source.FileErrors;
import org.shopwright.report.ShopReport;
import org.shopwright.report.format.AtomicFile;

/**
 * One version of an open shop, and the changes that the client is asked to make to it.
 *
 * @param unchanged tells whether the client still has that version
 * @param editable whether the client applies edits
 */
record ClientShop(
    DocumentResource file, BooleanSupplier unchanged, LanguageClient client, boolean editable) {
  /** What the user may choose. */
  interface OfferedChange {
    void make() throws EditRefusedException;
  }

  boolean isCurrent() {
    return unchanged.getAsBoolean();
  }

  void requireCurrent() throws EditRefusedException {
    if (!isCurrent()) {
      throw new EditRefusedException("The shop has changed meanwhile. Please ask again.");
    }
  }

  /** Shows a message with a choice for each title, and does not wait for the user. */
  void offer(String message, Map<String, OfferedChange> changes) {
    if (changes.isEmpty() || !editable) {
      client.showMessage(new MessageParams(MessageType.Info, message));
      return;
    }
    ShowMessageRequestParams question =
        new ShowMessageRequestParams(
            changes.keySet().stream().map(MessageActionItem::new).toList());
    question.setType(MessageType.Info);
    question.setMessage(message);
    // Not on the thread that reads the client's messages, since a change waits for an answer.
    client
        .showMessageRequest(question)
        .thenAcceptAsync(
            chosen ->
                Optional.ofNullable(chosen)
                    .map(it -> changes.get(it.getTitle()))
                    .ifPresent(this::makeOrTell));
  }

  /** Writes the scenario's schedule as a new baseline, and has the client fold the scenario in. */
  void adopt(Analysis scenario, ShopReport report) throws EditRefusedException {
    Adoption adoption = Adoption.of(file.analyze(), scenario, report, file.files());
    try {
      AtomicFile.write(
          adoption.location(), adoption.baseline().text().getBytes(StandardCharsets.UTF_8));
      try {
        apply("Adopt Scenario", adoption.files());
      } catch (EditRefusedException refusal) {
        Files.delete(adoption.location());
        throw refusal;
      }
    } catch (IOException failure) {
      throw new EditRefusedException(
          "The baseline "
              + adoption.baseline().path()
              + " cannot be written: "
              + FileErrors.reason(failure));
    }
  }

  void append(String scenarios) throws EditRefusedException {
    apply("Add Scenarios", List.of(Adoption.append(file.analyze(), scenarios)));
  }

  private void apply(String label, List<FileEdit> files) throws EditRefusedException {
    requireCurrent();
    boolean applied =
        editable
            && client
                .applyEdit(new ApplyWorkspaceEditParams(LspMessages.edit(files), label))
                .handle((answer, failure) -> answer != null && answer.isApplied())
                .join();
    if (!applied) {
      throw new EditRefusedException("The editor did not make the change.");
    }
  }

  private void makeOrTell(OfferedChange change) {
    try {
      change.make();
    } catch (EditRefusedException refusal) {
      client.showMessage(new MessageParams(MessageType.Error, refusal.getMessage()));
    }
  }
}
