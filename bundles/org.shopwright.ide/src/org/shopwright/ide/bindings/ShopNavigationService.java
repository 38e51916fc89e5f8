package org.shopwright.ide.bindings;

import java.util.List;
import org.eclipse.lsp4j.DefinitionParams;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.ReferenceParams;
import org.eclipse.lsp4j.TextDocumentPositionParams;
import org.eclipse.xtext.findReferences.IReferenceFinder;
import org.eclipse.xtext.ide.server.Document;
import org.eclipse.xtext.ide.server.symbol.DocumentSymbolService;
import org.eclipse.xtext.resource.IResourceDescriptions;
import org.eclipse.xtext.resource.XtextResource;
import org.eclipse.xtext.util.CancelIndicator;
import org.shopwright.ide.ShopServices;
import org.shopwright.language.text.Span;

/** Definitions and references. They lie in the one file, so Xtext's index is not asked. */
final class ShopNavigationService extends DocumentSymbolService {
  @Override
  public List<? extends Location> getDefinitions(
      Document document,
      XtextResource resource,
      DefinitionParams params,
      IReferenceFinder.IResourceAccess access,
      CancelIndicator cancelled) {
    DocumentResource file = DocumentResource.of(resource);
    int offset = document.getOffSet(params.getPosition());
    return ShopServices.declaration(file.awaitAnalysis(cancelled), offset).stream()
        .map(span -> location(params, file, span))
        .toList();
  }

  @Override
  public List<? extends Location> getReferences(
      Document document,
      XtextResource resource,
      ReferenceParams params,
      IReferenceFinder.IResourceAccess access,
      IResourceDescriptions index,
      CancelIndicator cancelled) {
    DocumentResource file = DocumentResource.of(resource);
    int offset = document.getOffSet(params.getPosition());
    return ShopServices.occurrences(file.awaitAnalysis(cancelled), offset).stream()
        .filter(found -> params.getContext().isIncludeDeclaration() || !found.declaration())
        .map(found -> location(params, file, found.span()))
        .toList();
  }

  private static Location location(
      TextDocumentPositionParams params, DocumentResource file, Span span) {
    return new Location(params.getTextDocument().getUri(), file.document().range(span));
  }
}
