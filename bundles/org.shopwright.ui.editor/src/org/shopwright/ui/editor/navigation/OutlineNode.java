package org.shopwright.ui.editor.navigation;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.shopwright.ide.data.Symbol;

/** A symbol in the outline. It is equal to itself after an edit, so the tree stays expanded. */
final class OutlineNode {
  private final @Nullable OutlineNode parent;
  private final Symbol symbol;
  private final String path;

  private OutlineNode(@Nullable OutlineNode parent, Symbol symbol, String path) {
    this.parent = parent;
    this.symbol = symbol;
    this.path = path;
  }

  static List<OutlineNode> of(@Nullable OutlineNode parent, List<Symbol> symbols) {
    Map<String, Integer> namesakes = new HashMap<>();
    List<OutlineNode> nodes = new ArrayList<>();
    for (Symbol symbol : symbols) {
      String path = (parent == null ? "" : parent.path) + "\n" + symbol.kind() + symbol.name();
      nodes.add(
          new OutlineNode(parent, symbol, path + "\n" + namesakes.merge(path, 1, Integer::sum)));
    }
    return nodes;
  }

  @Nullable OutlineNode parent() {
    return parent;
  }

  Symbol symbol() {
    return symbol;
  }

  List<OutlineNode> children() {
    return of(this, symbol.children());
  }

  /** The same node in a newer outline. */
  Optional<OutlineNode> in(List<Symbol> outline) {
    List<OutlineNode> siblings =
        parent == null
            ? of(null, outline)
            : parent.in(outline).map(OutlineNode::children).orElse(List.of());
    return siblings.stream().filter(this::equals).findFirst();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof OutlineNode node && path.equals(node.path);
  }

  @Override
  public int hashCode() {
    return path.hashCode();
  }
}
