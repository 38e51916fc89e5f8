package org.shopwright.ui.editor.wizards;

import java.nio.charset.Charset;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.shopwright.importers.options.Choices;
import org.shopwright.importers.options.Column;
import org.shopwright.importers.options.ImportOption;
import org.shopwright.importers.options.ImportOptions;

/** A field for each of the importer's options, labelled as its messages name them. */
final class ImportOptionsForm {
  private static final List<ImportOption> LISTED_BY_THE_FILE =
      List.of(ImportOption.SHEET, ImportOption.INSTANCE);

  private static final Map<ImportOption, String> HINTS =
      Map.of(
          ImportOption.START,
          "yyyy-mm-dd hh:mm",
          ImportOption.NOW,
          "yyyy-mm-dd hh:mm",
          ImportOption.IGNORE,
          "sheets or columns");

  private final CTabFolder tabs;
  private final Runnable changed;
  private final Map<ImportOption, OptionCombo> lists = new EnumMap<>(ImportOption.class);
  private final Map<ImportOption, Text> texts = new EnumMap<>(ImportOption.class);
  private final Map<Column, OptionCombo> columns = new EnumMap<>(Column.class);
  private final Map<Column, OptionCombo> picks = new EnumMap<>(Column.class);

  ImportOptionsForm(Composite parent, Runnable changed) {
    this.changed = changed;
    tabs = new CTabFolder(parent, SWT.BORDER);

    Composite values = tab("Options");
    Stream.concat(LISTED_BY_THE_FILE.stream(), Stream.of(ImportOption.values()))
        .distinct()
        .filter(option -> option.keys().isEmpty())
        .forEach(option -> addField(values, option));

    Composite meanings = tab("Columns");
    Composite ofOrders = tab("More");
    Composite ofPlant = tab("Plant");
    for (Column column : Column.values()) {
      Composite tab =
          column.compareTo(Column.PRODUCT) < 0
              ? meanings
              : column.compareTo(Column.FROM) < 0 ? ofOrders : ofPlant;
      columns.put(column, new OptionCombo(tab, label(column.id()), "", changed));
    }

    Composite conflicts = tab("Pick");
    Label purpose = new Label(conflicts, SWT.NONE);
    purpose.setText("Where the rows of one job disagree:");
    GridDataFactory.fillDefaults().span(2, 1).applyTo(purpose);
    for (Column column : Column.values()) {
      if (ImportOption.PICK.keys().contains(column.id())) {
        OptionCombo pick = new OptionCombo(conflicts, "Pick " + column.id(), "", changed);
        pick.offer(ImportOption.PICK.choices(), "");
        picks.put(column, pick);
      }
    }
    tabs.setSelection(0);
  }

  private void addField(Composite parent, ImportOption option) {
    List<String> choices =
        option == ImportOption.ENCODING
            ? List.copyOf(Charset.availableCharsets().keySet())
            : option.choices();
    if (!choices.isEmpty() || LISTED_BY_THE_FILE.contains(option)) {
      OptionCombo list = new OptionCombo(parent, label(option.word()), option.help(), changed);
      list.offer(choices, "");
      lists.put(option, list);
      return;
    }
    new Label(parent, SWT.NONE).setText(label(option.word()) + ":");
    Text text = new Text(parent, SWT.BORDER);
    text.setMessage(HINTS.getOrDefault(option, "automatic"));
    text.setToolTipText(option.help());
    GridDataFactory.fillDefaults().applyTo(text);
    text.addModifyListener(event -> changed.run());
    texts.put(option, text);
  }

  private static String label(String word) {
    return word.substring(0, 1).toUpperCase(Locale.ROOT) + word.substring(1);
  }

  Control control() {
    return tabs;
  }

  /**
   * The options as entered.
   *
   * @throws IllegalArgumentException if a field does not hold what it should
   */
  ImportOptions options() {
    ImportOptions options = ImportOptions.DEFAULTS;
    for (Map.Entry<ImportOption, OptionCombo> list : lists.entrySet()) {
      options = with(options, list.getKey(), "", list.getValue().value());
    }
    for (Map.Entry<ImportOption, Text> text : texts.entrySet()) {
      String typed = text.getValue().getText();
      options = with(options, text.getKey(), "", typed.isBlank() ? "" : typed.strip());
    }
    for (Map.Entry<Column, OptionCombo> list : columns.entrySet()) {
      options = with(options, ImportOption.COLUMN, list.getKey().id(), list.getValue().value());
    }
    for (Map.Entry<Column, OptionCombo> list : picks.entrySet()) {
      options = with(options, ImportOption.PICK, list.getKey().id(), list.getValue().value());
    }
    return options;
  }

  private static ImportOptions with(
      ImportOptions options, ImportOption option, String key, String value) {
    try {
      return value.isEmpty() ? options : options.with(option, key, value);
    } catch (IllegalArgumentException wrong) {
      throw new IllegalArgumentException(
          label(option.word()) + ": " + wrong.getMessage() + ".", wrong);
    }
  }

  void offer(Choices choices) {
    Objects.requireNonNull(lists.get(ImportOption.SHEET)).offer(choices.sheets(), choices.sheet());
    Objects.requireNonNull(lists.get(ImportOption.INSTANCE)).offer(choices.instances(), "");
    List<String> headers =
        choices.headers().isEmpty()
            ? List.of()
            : Stream.concat(choices.headers().stream(), Stream.of(ImportOptions.NONE)).toList();
    columns.forEach(
        (column, choice) -> choice.offer(headers, choices.columns().getOrDefault(column, "")));
  }

  /** Clears the options: those chosen for one file could silently misread the next. */
  void reset() {
    Stream.of(lists, columns, picks).forEach(map -> map.values().forEach(OptionCombo::reset));
    texts.values().forEach(text -> text.setText(""));
  }

  private Composite tab(String title) {
    Composite content = new Composite(tabs, SWT.NONE);
    GridLayoutFactory.swtDefaults().numColumns(2).spacing(8, 2).applyTo(content);
    CTabItem item = new CTabItem(tabs, SWT.NONE);
    item.setText(title);
    item.setControl(content);
    return content;
  }
}
