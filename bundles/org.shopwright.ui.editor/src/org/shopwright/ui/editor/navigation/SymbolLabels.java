package org.shopwright.ui.editor.navigation;

import org.eclipse.jface.viewers.DelegatingStyledCellLabelProvider.IStyledLabelProvider;
import org.eclipse.jface.viewers.LabelProvider;
import org.eclipse.jface.viewers.StyledString;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Image;
import org.shopwright.ide.data.Symbol;
import org.shopwright.ui.editor.Icons;
import org.shopwright.ui.editor.colors.ColorRole;

/** Labels an {@link OutlineNode}. */
final class SymbolLabels extends LabelProvider implements IStyledLabelProvider {
  private final StyledText editor;

  SymbolLabels(StyledText editor) {
    this.editor = editor;
  }

  @Override
  public StyledString getStyledText(Object node) {
    Symbol symbol = ((OutlineNode) node).symbol();
    return ColorRole.withDetail(symbol.name(), symbol.detail(), editor);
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
