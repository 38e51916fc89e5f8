package org.shopwright.ui.editor.wizards;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;

/** A labelled drop-down whose first entry leaves the choice to the importer. */
final class OptionCombo {
  private static final String AUTOMATIC = "automatic";

  private final Combo combo;
  private List<String> values = List.of();

  OptionCombo(Composite parent, String label, String help, Runnable changed) {
    new Label(parent, SWT.NONE).setText(label + ":");
    combo = new Combo(parent, SWT.READ_ONLY);
    combo.setToolTipText(help);
    GridDataFactory.fillDefaults().grab(true, false).hint(190, SWT.DEFAULT).applyTo(combo);
    combo.addListener(SWT.Selection, event -> changed.run());
    offer(List.of(), "");
  }

  /** Empty for automatic. */
  String value() {
    int index = combo.getSelectionIndex();
    return index > 0 ? values.get(index - 1) : "";
  }

  /**
   * Keeps the choice if it is still on offer.
   *
   * @param found what the importer took, or empty
   */
  void offer(List<String> offered, String found) {
    int index = offered.indexOf(value()) + 1;
    values = offered;
    List<String> items = new ArrayList<>();
    items.add(found.isEmpty() || index > 0 ? AUTOMATIC : found + " (" + AUTOMATIC + ")");
    items.addAll(offered);
    combo.setItems(items.toArray(String[]::new));
    combo.select(index);
    combo.setEnabled(!offered.isEmpty());
  }

  void reset() {
    combo.select(0);
  }
}
