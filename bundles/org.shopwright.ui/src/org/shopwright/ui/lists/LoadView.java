package org.shopwright.ui.lists;

import java.util.Objects;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.ui.part.ViewPart;
import org.jspecify.annotations.Nullable;

/** Lists the load of the schedule that the Gantt view shows. */
public final class LoadView extends ViewPart {
  private @Nullable Tree tree;

  @Override
  public void createPartControl(Composite parent) {
    tree = new LoadTree(this, parent).start();
  }

  /** Returns the table. */
  public Tree tree() {
    return Objects.requireNonNull(tree);
  }

  @Override
  public void setFocus() {
    tree().setFocus();
  }
}
