package org.shopwright.ui.editor.preferences;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.RowLayoutFactory;
import org.eclipse.jface.preference.FieldEditor;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.shopwright.report.format.ReportFormat;
import org.shopwright.ui.ShopPreferences;

/** A check box for each report that the builder can write. */
final class ReportFormatsField extends FieldEditor {
  private final Map<String, Button> boxes = new LinkedHashMap<>();

  ReportFormatsField(Composite parent) {
    init(ShopPreferences.REPORT_FORMATS, "Reports in shop-gen:");
    createControl(parent);
  }

  @Override
  public int getNumberOfControls() {
    return 2;
  }

  @Override
  protected void adjustForNumColumns(int columns) {}

  @Override
  protected void doFillIntoGrid(Composite parent, int columns) {
    getLabelControl(parent);
    Composite row = new Composite(parent, SWT.NONE);
    RowLayoutFactory.fillDefaults().applyTo(row);
    GridDataFactory.fillDefaults().applyTo(row);
    for (ReportFormat format : ReportFormat.values()) {
      Button box = new Button(row, SWT.CHECK);
      box.addListener(SWT.Selection, event -> setPresentsDefaultValue(false));
      box.setText(format.name().toLowerCase(Locale.ROOT));
      boxes.put(box.getText(), box);
    }
  }

  @Override
  protected void doLoad() {
    select(getPreferenceStore().getString(getPreferenceName()));
  }

  @Override
  protected void doLoadDefault() {
    select(getPreferenceStore().getDefaultString(getPreferenceName()));
  }

  @Override
  protected void doStore() {
    getPreferenceStore()
        .setValue(
            getPreferenceName(),
            boxes.keySet().stream()
                .filter(name -> boxes.get(name).getSelection())
                .collect(Collectors.joining(",")));
  }

  private void select(String names) {
    List<String> chosen = List.of(names.strip().split("\\s*,\\s*"));
    boxes.forEach((name, box) -> box.setSelection(chosen.contains(name)));
  }
}
