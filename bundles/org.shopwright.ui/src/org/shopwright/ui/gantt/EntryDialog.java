package org.shopwright.ui.gantt;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.eclipse.core.runtime.Status;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.dialogs.StatusDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.shopwright.ide.data.EditRefusedException;
import org.shopwright.ui.gantt.ShopWriter.ShopChange;

/** Asks for a few values, says what is wrong with them while they are typed, and writes them. */
final class EntryDialog extends StatusDialog {
  private static final int WIDTH_IN_CHARACTERS = 72;

  /**
   * One value.
   *
   * @param hint shown while the field is empty
   * @param choices all that it may be; none for free text
   */
  record EntryField(String label, String initial, String hint, List<String> choices) {
    static EntryField text(String label, String initial, String hint) {
      return new EntryField(label, initial, hint, List.of());
    }

    static EntryField choice(String label, String initial, List<String> choices) {
      return new EntryField(label, initial, "", choices);
    }
  }

  /** Turns the fields' texts into a change, or refuses them. It runs at every keystroke. */
  interface EntryReader {
    ShopChange read(List<String> values) throws EditRefusedException;
  }

  private final ShopWriter writer;
  private final String introduction;
  private final List<EntryField> fields;
  private final EntryReader reader;
  private final List<Supplier<String>> inputs = new ArrayList<>();

  EntryDialog(
      ShopWriter writer,
      String title,
      String introduction,
      List<EntryField> fields,
      EntryReader reader) {
    super(writer.shell());
    this.writer = writer;
    this.introduction = introduction;
    this.fields = List.copyOf(fields);
    this.reader = reader;
    setTitle(title);
    setHelpAvailable(false);
    setStatusLineAboveButtons(true);
  }

  /** What shows only in the whole shop keeps the dialog open too, so that nothing typed is lost. */
  @Override
  protected void okPressed() {
    try {
      writer.write(read());
      super.okPressed();
    } catch (EditRefusedException refusal) {
      MessageDialog.openError(getShell(), getShell().getText(), refusal.getMessage());
    }
  }

  @Override
  protected Control createDialogArea(Composite parent) {
    Composite area = (Composite) super.createDialogArea(parent);
    GridLayoutFactory.swtDefaults().numColumns(2).margins(12, 12).spacing(10, 8).applyTo(area);
    Label words = new Label(area, SWT.WRAP);
    words.setText(LegacyActionTools.escapeMnemonics(introduction));
    GridDataFactory.fillDefaults()
        .span(2, 1)
        .hint(convertWidthInCharsToPixels(WIDTH_IN_CHARACTERS), SWT.DEFAULT)
        .applyTo(words);
    List<Control> controls = new ArrayList<>();
    for (EntryField field : fields) {
      new Label(area, SWT.NONE).setText(field.label());
      Control control = field.choices().isEmpty() ? text(area, field) : combo(area, field);
      GridDataFactory.fillDefaults().grab(true, false).applyTo(control);
      control.addListener(SWT.Modify, event -> check());
      controls.add(control);
    }
    controls.stream().filter(Text.class::isInstance).findFirst().ifPresent(Control::setFocus);
    check();
    return area;
  }

  private Control text(Composite area, EntryField field) {
    Text text = new Text(area, SWT.BORDER);
    text.setText(field.initial());
    text.setMessage(field.hint());
    text.selectAll();
    inputs.add(() -> text.getText().strip());
    return text;
  }

  private Control combo(Composite area, EntryField field) {
    Combo combo = new Combo(area, SWT.READ_ONLY);
    combo.setItems(field.choices().toArray(String[]::new));
    combo.select(Math.max(0, field.choices().indexOf(field.initial())));
    inputs.add(combo::getText);
    return combo;
  }

  private ShopChange read() throws EditRefusedException {
    return reader.read(inputs.stream().map(Supplier::get).toList());
  }

  private void check() {
    try {
      read();
      updateStatus(Status.OK_STATUS);
    } catch (EditRefusedException refusal) {
      updateStatus(Status.error(refusal.getMessage()));
    }
  }
}
