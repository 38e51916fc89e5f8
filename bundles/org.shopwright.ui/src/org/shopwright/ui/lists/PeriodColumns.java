package org.shopwright.ui.lists;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Slider;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeColumn;
import org.eclipse.swt.widgets.TreeItem;

/**
 * The columns of the Load view: name, total, and as many periods as fit. A slider moves the periods
 * through them, so that the names stay in view.
 */
record PeriodColumns(Tree tree, Slider slider) {
  static final int TOTAL = 1;
  private static final int FIXED = 2;

  /** Takes the widths that the names, the totals and each period need. */
  void layOut(int periods, int names, int totals, int width) {
    int room = tree.getClientArea().width - names - totals;
    int count = Math.min(periods, Math.max(1, room / width));
    // The last column stays empty, because some systems stretch it over what room is left.
    while (tree.getColumnCount() > FIXED + count + 1) {
      tree.getColumn(tree.getColumnCount() - 1).dispose();
    }
    while (tree.getColumnCount() < FIXED + count + 1) {
      new TreeColumn(tree, SWT.CENTER).setResizable(false);
    }
    int shared = Math.max(width, Math.min(2 * width, room / Math.max(1, count)));
    for (int i = 0; i <= FIXED + count; i++) {
      tree.getColumn(i)
          .setWidth(i == 0 ? names : i == TOTAL ? totals : i < FIXED + count ? shared : 1);
    }
    int first = Math.min(slider.getSelection(), periods - count);
    slider.setValues(first, 0, Math.max(1, periods), Math.max(1, count), 1, Math.max(1, count));
    slider.setVisible(count < periods);
  }

  /** Of a list with an element for each period, the one that a column shows. */
  <T> Optional<T> in(int column, List<T> byPeriod) {
    int index = slider.getSelection() + column - FIXED;
    boolean shown =
        column >= FIXED && column < tree.getColumnCount() - 1 && index < byPeriod.size();
    return shown ? Optional.of(byPeriod.get(index)) : Optional.empty();
  }

  /** The column at a pixel of an item. */
  int at(TreeItem item, int x) {
    return IntStream.range(TOTAL, tree.getColumnCount())
        .filter(it -> item.getBounds(it).x <= x)
        .max()
        .orElse(0);
  }
}
