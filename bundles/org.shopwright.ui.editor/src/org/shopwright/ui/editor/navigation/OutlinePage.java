package org.shopwright.ui.editor.navigation;

import java.util.List;
import java.util.Optional;
import org.eclipse.jface.viewers.DelegatingStyledCellLabelProvider;
import org.eclipse.jface.viewers.IPostSelectionProvider;
import org.eclipse.jface.viewers.ISelectionChangedListener;
import org.eclipse.jface.viewers.ITreeContentProvider;
import org.eclipse.jface.viewers.SelectionChangedEvent;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.viewers.TreeViewer;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.texteditor.ITextEditor;
import org.eclipse.ui.views.contentoutline.ContentOutlinePage;
import org.jspecify.annotations.Nullable;
import org.shopwright.language.text.Span;
import org.shopwright.ui.editor.live.LiveShop;
import org.shopwright.ui.editor.live.Snapshot;

/** The outline of a shop. Its selection and the editor's follow each other. */
final class OutlinePage extends ContentOutlinePage implements LiveShop.SnapshotListener {
  /** Longer lists end in a row that shows more. */
  private static final int ROWS_AT_A_TIME = 250;

  private final ITextEditor editor;
  private final LiveShop shop;
  private final ISelectionChangedListener caretListener = event -> followCaret();
  private List<OutlineNode> roots = List.of();
  private boolean updating;

  OutlinePage(ITextEditor editor, LiveShop shop) {
    this.editor = editor;
    this.shop = shop;
  }

  @Override
  public void createControl(Composite parent) {
    super.createControl(parent);
    TreeViewer tree = getTreeViewer();
    tree.setUseHashlookup(true);
    tree.setDisplayIncrementally(ROWS_AT_A_TIME);
    tree.setContentProvider(new Content());
    tree.setLabelProvider(
        new DelegatingStyledCellLabelProvider(new SymbolLabels(shop.viewer().getTextWidget())));
    tree.setInput(shop);
    shop.addListener(this);
    ((IPostSelectionProvider) shop.viewer()).addPostSelectionChangedListener(caretListener);
    Snapshot snapshot = shop.current();
    if (snapshot != null) {
      analysed(snapshot);
    }
  }

  @Override
  public void dispose() {
    shop.removeListener(this);
    ((IPostSelectionProvider) shop.viewer()).removePostSelectionChangedListener(caretListener);
    super.dispose();
  }

  @Override
  public void analysed(Snapshot snapshot) {
    roots = OutlineNode.of(null, snapshot.outline());
    quietly(getTreeViewer()::refresh);
    followCaret();
  }

  @Override
  public void selectionChanged(SelectionChangedEvent event) {
    super.selectionChanged(event);
    if (!updating && event.getStructuredSelection().getFirstElement() instanceof OutlineNode node) {
      Snapshot snapshot = shop.await();
      if (snapshot != null) {
        node.in(snapshot.outline()).ifPresent(found -> reveal(editor, found));
      }
    }
  }

  static void reveal(ITextEditor editor, OutlineNode node) {
    Span name = node.symbol().nameSpan();
    editor.selectAndReveal(name.offset(), name.length());
  }

  private void followCaret() {
    if (shop.current() == null) {
      return;
    }
    TreeViewer tree = getTreeViewer();
    Optional<OutlineNode> outer = atCaret(roots);
    outer
        .filter(tree::getExpandedState)
        .flatMap(node -> atCaret(node.children()))
        .or(() -> outer)
        .ifPresent(node -> quietly(() -> tree.setSelection(new StructuredSelection(node), true)));
  }

  private Optional<OutlineNode> atCaret(List<OutlineNode> nodes) {
    int caret = shop.viewer().getSelectedRange().x;
    return nodes.stream()
        .limit(ROWS_AT_A_TIME)
        .filter(node -> node.symbol().span().offset() <= caret)
        .filter(node -> caret <= node.symbol().span().end())
        .reduce((earlier, later) -> later);
  }

  /** Changes the tree without moving the editor's caret. */
  private void quietly(Runnable change) {
    updating = true;
    try {
      change.run();
    } finally {
      updating = false;
    }
  }

  private final class Content implements ITreeContentProvider {
    @Override
    public Object[] getElements(Object input) {
      return roots.toArray();
    }

    @Override
    public Object[] getChildren(Object element) {
      return element instanceof OutlineNode node ? node.children().toArray() : new Object[0];
    }

    @Override
    public @Nullable Object getParent(Object element) {
      return element instanceof OutlineNode node ? node.parent() : null;
    }

    @Override
    public boolean hasChildren(Object element) {
      return element instanceof OutlineNode node && !node.symbol().children().isEmpty();
    }
  }
}
