package org.shopwright.ide.server;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.lsp4j.Diagnostic;
import org.shopwright.ide.bindings.DocumentResource;
import org.shopwright.ide.bindings.LspMessages;
import org.shopwright.ide.bindings.ShopDocument;
import org.shopwright.language.Analysis;
import org.shopwright.language.source.Source;
import org.shopwright.report.Finding;
import org.shopwright.report.SourceId;

/**
 * The problems of each file, by the open shop that found them. The protocol replaces a file's whole
 * list at once, and several shops may use that file.
 */
final class DiagnosticBoard {
  private final Map<SourceId, Map<SourceId, FileProblems>> byShop = new LinkedHashMap<>();
  private final OpenDocuments documents;
  private final ClientNotifier client;

  /** The problems, with the text that they were found in; a table has none. */
  private record FileProblems(Optional<String> text, List<Diagnostic> diagnostics) {}

  DiagnosticBoard(OpenDocuments documents, ClientNotifier client) {
    this.documents = documents;
    this.client = client;
  }

  /** A part of a shop speaks only for itself; the shop speaks for all of its files. */
  Runnable prepare(DocumentResource resource) {
    Analysis analysis = resource.analyze();
    SourceId own = analysis.mainSource();
    Map<SourceId, FileProblems> found = new LinkedHashMap<>();
    if (own.equals(analysis.sources().main().id())) {
      resource.findings().stream()
          .filter(finding -> !finding.source().equals(own))
          .collect(Collectors.groupingBy(Finding::source))
          .forEach(
              (file, findings) ->
                  found.put(file, problems(analysis.sources().find(file).orElseThrow(), findings)));
    }
    found.put(own, problems(resource.shop().own().main(), resource.problems()));
    return () -> replace(own, found);
  }

  void clear(SourceId shop) {
    replace(shop, Map.of());
  }

  private static FileProblems problems(Source file, List<Finding> findings) {
    if (file.table().isPresent()) {
      return new FileProblems(Optional.empty(), findings.stream().map(LspMessages::onRow).toList());
    }
    ShopDocument document = new ShopDocument(file.text());
    return new FileProblems(
        Optional.of(file.text()),
        findings.stream().map(finding -> LspMessages.diagnostic(finding, document)).toList());
  }

  private synchronized void replace(SourceId shop, Map<SourceId, FileProblems> found) {
    Map<SourceId, FileProblems> before = byShop.getOrDefault(shop, Map.of());
    byShop.compute(shop, (unused, old) -> found.isEmpty() ? null : found);
    Stream.concat(before.keySet().stream(), found.keySet().stream())
        .filter(file -> !file.equals(shop) && !Objects.equals(before.get(file), found.get(file)))
        .distinct()
        .forEach(this::publish);
    publish(shop);
  }

  private void publish(SourceId file) {
    Optional<OpenDocuments.OpenText> open = documents.find(file);
    List<Diagnostic> diagnostics =
        byShop.values().stream()
            .filter(found -> found.containsKey(file))
            .map(found -> found.get(file))
            .filter(
                problems ->
                    open.isEmpty() || problems.text().map(open.get().text()::equals).orElse(true))
            .flatMap(problems -> problems.diagnostics().stream())
            .distinct()
            .toList();
    client.publish(
        file.name(), open.map(OpenDocuments.OpenText::version).orElse(null), diagnostics);
  }
}
