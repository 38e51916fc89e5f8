package org.shopwright.ui.editor.wizards;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.jspecify.annotations.Nullable;

/** A labelled drop-down whose first entry leaves the choice to the importer. */
final class OptionCombo<T> {
  private static final String AUTOMATIC = "automatic";

  private final Combo combo;
  private final Function<T, String> naming;
  private List<T> values = List.of();

  OptionCombo(Composite parent, String label, Function<T, String> naming, Runnable changed) {
    this.naming = naming;
    new Label(parent, SWT.NONE).setText(label + ":");
    combo = new Combo(parent, SWT.READ_ONLY);
    GridDataFactory.fillDefaults().grab(true, false).hint(190, SWT.DEFAULT).applyTo(combo);
    combo.addListener(SWT.Selection, event -> changed.run());
    offer(List.of(), "");
  }

  /** Null for automatic. */
  @Nullable T value() {
    int index = combo.getSelectionIndex();
    return index > 0 ? values.get(index - 1) : null;
  }

  /**
   * Keeps the choice if it is still on offer.
   *
   * @param found what the importer took, or empty
   */
  void offer(List<T> offered, String found) {
    T chosen = value();
    int index = chosen == null ? 0 : offered.indexOf(chosen) + 1;
    values = offered;
    List<String> items = new ArrayList<>();
    items.add(found.isEmpty() || index > 0 ? AUTOMATIC : found + " (" + AUTOMATIC + ")");
    offered.forEach(value -> items.add(naming.apply(value)));
    combo.setItems(items.toArray(String[]::new));
    combo.select(index);
    combo.setEnabled(!offered.isEmpty());
  }

  void reset() {
    combo.select(0);
  }
}
