package org.shopwright.ide.bindings;

import java.util.List;
import org.eclipse.lsp4j.DocumentHighlight;
import org.eclipse.lsp4j.DocumentHighlightKind;
import org.eclipse.lsp4j.DocumentHighlightParams;
import org.eclipse.xtext.ide.server.Document;
import org.eclipse.xtext.ide.server.occurrences.IDocumentHighlightService;
import org.eclipse.xtext.resource.XtextResource;
import org.eclipse.xtext.util.CancelIndicator;
import org.shopwright.ide.ShopServices;
import org.shopwright.ide.data.Occurrence;

/** The occurrences of the name under the caret. */
final class ShopHighlightService implements IDocumentHighlightService {
  @Override
  public List<? extends DocumentHighlight> getDocumentHighlights(
      Document document,
      XtextResource resource,
      DocumentHighlightParams params,
      CancelIndicator cancelled) {
    DocumentResource file = DocumentResource.of(resource);
    int offset = document.getOffSet(params.getPosition());
    return ShopServices.occurrences(file.awaitAnalysis(cancelled), offset).stream()
        .map(found -> highlight(found, file.document()))
        .toList();
  }

  private static DocumentHighlight highlight(Occurrence occurrence, ShopDocument document) {
    return new DocumentHighlight(
        document.range(occurrence.span()),
        occurrence.declaration() ? DocumentHighlightKind.Write : DocumentHighlightKind.Read);
  }
}
