package org.shopwright.ui.editor.wizards;

import java.nio.charset.Charset;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.format.DateTimeParseException;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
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
import org.jspecify.annotations.Nullable;
import org.shopwright.importers.options.Choices;
import org.shopwright.importers.options.Column;
import org.shopwright.importers.options.ImportOptions;
import org.shopwright.importers.options.ImportOptions.Clock;
import org.shopwright.importers.options.ImportOptions.Dates;
import org.shopwright.importers.options.ImportOptions.Decimal;
import org.shopwright.importers.options.ImportOptions.Layout;
import org.shopwright.importers.options.ImportOptions.Pick;
import org.shopwright.importers.options.ImportOptions.Unit;

/** The importer's options, labelled as its messages name them. */
final class ImportOptionsForm {
  private final CTabFolder tabs;
  private final Runnable changed;
  private final List<OptionCombo<?>> all = new ArrayList<>();
  private final Map<Column, OptionCombo<String>> columns = new EnumMap<>(Column.class);
  private final Map<Column, OptionCombo<Pick>> picks = new EnumMap<>(Column.class);
  private final OptionCombo<String> sheet;
  private final OptionCombo<String> instance;
  private final OptionCombo<Layout> layout;
  private final OptionCombo<Charset> encoding;
  private final OptionCombo<Unit> unit;
  private final Text start;
  private final OptionCombo<Dates> dates;
  private final OptionCombo<Decimal> decimal;
  private final OptionCombo<Clock> clock;
  private final Text alternatives;

  ImportOptionsForm(Composite parent, Runnable changed) {
    this.changed = changed;
    tabs = new CTabFolder(parent, SWT.BORDER);

    Composite values = tab("Options");
    sheet = choice(values, "Sheet", Function.identity());
    instance = choice(values, "Instance", Function.identity());
    unit = constants(values, "Unit", Unit.values());
    start = text(values, "Start", "yyyy-mm-dd hh:mm");
    dates = constants(values, "Dates", Dates.values());
    decimal = constants(values, "Decimal", Decimal.values());
    clock = constants(values, "Clock", Clock.values());
    alternatives = text(values, "Alternatives", "automatic");
    layout = constants(values, "Layout", Layout.values());
    encoding = choice(values, "Encoding", Charset::name);
    encoding.offer(List.copyOf(Charset.availableCharsets().values()), "");

    Composite meanings = tab("Columns");
    for (Column column : Column.values()) {
      String label =
          column.id().substring(0, 1).toUpperCase(Locale.ROOT) + column.id().substring(1);
      columns.put(column, choice(meanings, label, Function.identity()));
    }

    Composite conflicts = tab("Pick");
    Label purpose = new Label(conflicts, SWT.NONE);
    purpose.setText("Where the rows of one job disagree:");
    GridDataFactory.fillDefaults().span(2, 1).applyTo(purpose);
    for (Column column : List.of(Column.DUE, Column.RELEASE, Column.WEIGHT)) {
      picks.put(column, constants(conflicts, "Pick " + column.id(), Pick.values()));
    }
    tabs.setSelection(0);
  }

  Control control() {
    return tabs;
  }

  /**
   * The options as entered.
   *
   * @throws DateTimeParseException if the start is no date
   */
  ImportOptions options() {
    return new ImportOptions(
        instance.value(),
        layout.value(),
        sheet.value(),
        chosen(columns),
        unit.value(),
        start(),
        dates.value(),
        decimal.value(),
        clock.value(),
        chosen(picks),
        alternatives.getText().isEmpty() ? null : alternatives.getText(),
        encoding.value());
  }

  void offer(Choices choices) {
    sheet.offer(choices.sheets(), choices.sheet());
    instance.offer(choices.instances(), "");
    List<String> headers =
        choices.headers().isEmpty()
            ? List.of()
            : Stream.concat(choices.headers().stream(), Stream.of(ImportOptions.NONE)).toList();
    columns.forEach(
        (column, choice) -> choice.offer(headers, choices.columns().getOrDefault(column, "")));
  }

  /** Clears the options: those chosen for one file could silently misread the next. */
  void reset() {
    all.forEach(OptionCombo::reset);
    start.setText("");
    alternatives.setText("");
  }

  private @Nullable LocalDateTime start() {
    String text = start.getText().strip().replaceAll("\\s+", "T");
    if (text.isEmpty()) {
      return null;
    }
    return text.contains("T") ? LocalDateTime.parse(text) : LocalDate.parse(text).atStartOfDay();
  }

  private static <T> Map<Column, T> chosen(Map<Column, OptionCombo<T>> choices) {
    Map<Column, T> chosen = new EnumMap<>(Column.class);
    choices.forEach(
        (column, choice) -> {
          T value = choice.value();
          if (value != null) {
            chosen.put(column, value);
          }
        });
    return chosen;
  }

  private Composite tab(String title) {
    Composite content = new Composite(tabs, SWT.NONE);
    GridLayoutFactory.swtDefaults().numColumns(2).spacing(8, 2).applyTo(content);
    CTabItem item = new CTabItem(tabs, SWT.NONE);
    item.setText(title);
    item.setControl(content);
    return content;
  }

  private <T> OptionCombo<T> choice(Composite parent, String label, Function<T, String> naming) {
    OptionCombo<T> choice = new OptionCombo<>(parent, label, naming, changed);
    all.add(choice);
    return choice;
  }

  private <T extends Enum<T>> OptionCombo<T> constants(Composite parent, String label, T[] values) {
    OptionCombo<T> choice = choice(parent, label, value -> value.name().toLowerCase(Locale.ROOT));
    choice.offer(List.of(values), "");
    return choice;
  }

  private Text text(Composite parent, String label, String hint) {
    new Label(parent, SWT.NONE).setText(label + ":");
    Text text = new Text(parent, SWT.BORDER);
    text.setMessage(hint);
    GridDataFactory.fillDefaults().applyTo(text);
    text.addModifyListener(event -> changed.run());
    return text;
  }
}
