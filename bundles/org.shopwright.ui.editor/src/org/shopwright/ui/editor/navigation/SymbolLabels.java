package org.shopwright.ui.editor.navigation;

import org.eclipse.jface.viewers.DelegatingStyledCellLabelProvider.IStyledLabelProvider;
import org.eclipse.jface.viewers.LabelProvider;
import org.eclipse.jface.viewers.StyledString;
import org.eclipse.swt.graphics.Image;
import org.shopwright.ide.data.Symbol;
import org.shopwright.ui.editor.Icons;

/** Labels an {@link OutlineNode}. */
final class SymbolLabels extends LabelProvider implements IStyledLabelProvider {
  @Override
  public StyledString getStyledText(Object node) {
    Symbol symbol = ((OutlineNode) node).symbol();
    StyledString text = new StyledString(symbol.name());
    return symbol.detail().isEmpty()
        ? text
        : text.append("  " + symbol.detail(), StyledString.QUALIFIER_STYLER);
  }

  @Override
  public String getText(Object node) {
    return getStyledText(node).getString();
  }

  @Override
  public Image getImage(Object node) {
    return Icons.of(((OutlineNode) node).symbol().kind());
  }
}
