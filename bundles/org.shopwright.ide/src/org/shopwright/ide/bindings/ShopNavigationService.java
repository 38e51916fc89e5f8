package org.shopwright.ide.bindings;

import java.util.List;
import org.eclipse.lsp4j.DefinitionParams;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.ReferenceParams;
import org.eclipse.xtext.findReferences.IReferenceFinder;
import org.eclipse.xtext.ide.server.Document;
import org.eclipse.xtext.ide.server.symbol.DocumentSymbolService;
import org.eclipse.xtext.resource.IResourceDescriptions;
import org.eclipse.xtext.resource.XtextResource;
import org.eclipse.xtext.util.CancelIndicator;
import org.shopwright.ide.ShopServices;

/** Definitions and references. They lie in the shop's own files, so Xtext's index is not asked. */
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
        .map(LspMessages::location)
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
    return ShopServices.references(file.awaitAnalysis(cancelled), offset, file.files()).stream()
        .filter(found -> params.getContext().isIncludeDeclaration() || !found.declaration())
        .map(LspMessages::location)
        .toList();
  }
}
