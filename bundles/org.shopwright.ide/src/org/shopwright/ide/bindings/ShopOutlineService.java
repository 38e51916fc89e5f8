package org.shopwright.ide.bindings;

import java.util.List;
import org.eclipse.lsp4j.DocumentSymbol;
import org.eclipse.lsp4j.SymbolKind;
import org.eclipse.xtext.ide.server.symbol.HierarchicalDocumentSymbolService;
import org.eclipse.xtext.resource.XtextResource;
import org.eclipse.xtext.util.CancelIndicator;
import org.shopwright.ide.ShopServices;
import org.shopwright.ide.data.Symbol;

/** The outline as a tree of symbols. */
final class ShopOutlineService extends HierarchicalDocumentSymbolService {
  @Override
  public List<DocumentSymbol> getSymbols(XtextResource resource, CancelIndicator cancelled) {
    DocumentResource file = DocumentResource.of(resource);
    return ShopServices.outline(file.awaitAnalysis(cancelled)).stream()
        .map(symbol -> branch(symbol, file.document()))
        .toList();
  }

  private static DocumentSymbol branch(Symbol symbol, ShopDocument document) {
    return new DocumentSymbol(
        symbol.name(),
        kind(symbol),
        document.range(symbol.span()),
        document.range(symbol.nameSpan()),
        symbol.detail(),
        symbol.children().stream().map(child -> branch(child, document)).toList());
  }

  private static SymbolKind kind(Symbol symbol) {
    return switch (symbol.kind()) {
      case HEADER -> SymbolKind.Module;
      case CALENDAR -> SymbolKind.Event;
      case MACHINE -> SymbolKind.Class;
      case RESOURCE -> SymbolKind.Struct;
      case GROUP -> SymbolKind.Interface;
      case ROUTING -> SymbolKind.Function;
      case JOB -> SymbolKind.Variable;
      case STEP -> SymbolKind.Property;
      case PLAN -> SymbolKind.Namespace;
      case PIN -> SymbolKind.Constant;
    };
  }
}
