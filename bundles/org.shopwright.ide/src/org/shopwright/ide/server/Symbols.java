package org.shopwright.ide.server;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.lsp4j.DocumentSymbol;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.SymbolInformation;
import org.eclipse.lsp4j.SymbolKind;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.shopwright.ide.data.Symbol;

/** The outline in the protocol's two forms. */
final class Symbols {
  private Symbols() {}

  static List<Either<SymbolInformation, DocumentSymbol>> tree(
      List<Symbol> outline, Positions positions) {
    List<Either<SymbolInformation, DocumentSymbol>> tree = new ArrayList<>();
    for (Symbol symbol : outline) {
      tree.add(Either.forRight(branch(symbol, positions)));
    }
    return tree;
  }

  /** For clients that take no tree: the declarations alone. */
  @SuppressWarnings("deprecation")
  static List<Either<SymbolInformation, DocumentSymbol>> flat(
      List<Symbol> outline, Positions positions, String uri) {
    List<Either<SymbolInformation, DocumentSymbol>> list = new ArrayList<>();
    for (Symbol symbol : outline) {
      Location location = new Location(uri, positions.range(symbol.span()));
      list.add(Either.forLeft(new SymbolInformation(symbol.name(), kind(symbol), location)));
    }
    return list;
  }

  private static DocumentSymbol branch(Symbol symbol, Positions positions) {
    return new DocumentSymbol(
        symbol.name(),
        kind(symbol),
        positions.range(symbol.span()),
        positions.range(symbol.nameSpan()),
        symbol.detail(),
        symbol.children().stream().map(child -> branch(child, positions)).toList());
  }

  private static SymbolKind kind(Symbol symbol) {
    return switch (symbol.kind()) {
      case HEADER -> SymbolKind.Module;
      case CALENDAR -> SymbolKind.Event;
      case MACHINE -> SymbolKind.Class;
      case GROUP -> SymbolKind.Interface;
      case ROUTING -> SymbolKind.Function;
      case JOB -> SymbolKind.Variable;
      case STEP -> SymbolKind.Property;
      case PLAN -> SymbolKind.Namespace;
      case PIN -> SymbolKind.Constant;
    };
  }
}
