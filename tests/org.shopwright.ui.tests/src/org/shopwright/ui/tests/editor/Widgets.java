package org.shopwright.ui.tests.editor;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Widget;

/** Finds and works widgets from the UI thread. */
final class Widgets {
  private Widgets() {}

  static <T> List<T> all(Control root, Class<T> type) {
    List<T> found = new ArrayList<>();
    if (type.isInstance(root)) {
      found.add(type.cast(root));
    }
    if (root instanceof Composite parent) {
      Arrays.stream(parent.getChildren()).forEach(child -> found.addAll(all(child, type)));
    }
    return found;
  }

  /** The control behind a label. */
  static <T> T labelled(Control root, String text, Class<T> type) {
    List<Control> controls = all(root, Control.class);
    return IntStream.range(1, controls.size())
        .filter(i -> controls.get(i - 1) instanceof Label label && says(label.getText(), text))
        .mapToObj(i -> type.cast(controls.get(i)))
        .findFirst()
        .orElseThrow();
  }

  static Button button(Control root, String text) {
    return all(root, Button.class).stream()
        .filter(button -> says(button.getText(), text))
        .findFirst()
        .orElseThrow();
  }

  static void click(Widget widget) {
    widget.notifyListeners(SWT.Selection, new Event());
  }

  static void choose(Combo combo, String item) {
    combo.select(combo.indexOf(item));
    click(combo);
  }

  /** The list of the open autocomplete or quick fix popup. */
  static Optional<Table> popup() {
    return Arrays.stream(Display.getCurrent().getShells())
        .filter(shell -> shell.isVisible() && (shell.getStyle() & SWT.ON_TOP) != 0)
        .flatMap(shell -> all(shell, Table.class).stream())
        .findFirst();
  }

  /** The popup's entries without their details; none while it is closed or still computing. */
  static List<String> proposals() {
    return popup().stream()
        .flatMap(table -> Arrays.stream(table.getItems()))
        .map(item -> item.getText().split("  ")[0])
        .filter(label -> !label.startsWith("Computing"))
        .toList();
  }

  static void accept(int index) {
    Table table = popup().orElseThrow();
    table.setSelection(index);
    table.notifyListeners(SWT.DefaultSelection, new Event());
  }

  /** Works the modal dialog that is about to open, and closes it if the work has not. */
  static void whenDialogOpens(String title, Consumer<Shell> work) {
    Display display = Display.getCurrent();
    display.timerExec(
        20,
        () ->
            Arrays.stream(display.getShells())
                .filter(shell -> shell.isVisible() && shell.getText().equals(title))
                .findFirst()
                .ifPresentOrElse(
                    shell -> workAndClose(shell, work), () -> whenDialogOpens(title, work)));
  }

  private static void workAndClose(Shell shell, Consumer<Shell> work) {
    try {
      work.accept(shell);
    } finally {
      if (!shell.isDisposed()) {
        shell.close();
      }
    }
  }

  private static boolean says(String label, String text) {
    return label.replace("&", "").startsWith(text);
  }
}
