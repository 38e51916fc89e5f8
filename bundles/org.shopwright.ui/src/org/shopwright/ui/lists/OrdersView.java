package org.shopwright.ui.lists;

import java.util.Objects;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Table;
import org.eclipse.ui.part.ViewPart;
import org.jspecify.annotations.Nullable;

/** Lists the orders of the schedule that the Gantt view shows. */
public final class OrdersView extends ViewPart {
  private @Nullable Table table;

  @Override
  public void createPartControl(Composite parent) {
    table = new OrderTable(this, parent).start();
  }

  /** Returns the table. */
  public Table table() {
    return Objects.requireNonNull(table);
  }

  @Override
  public void setFocus() {
    table().setFocus();
  }
}
