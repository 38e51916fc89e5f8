package org.shopwright.ui.tests;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;

import java.util.List;
import java.util.function.Consumer;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CLabel;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.junit.jupiter.api.function.Executable;

/** Works a dialog through its widgets. */
record DialogDriver(Shell shell) {
  /** Runs what opens a dialog with this title, and answers it. An open dialog is then closed. */
  static void during(Executable opener, String title, Consumer<DialogDriver> answer) {
    Throwable[] outcome = {new AssertionError("No dialog " + title + " was opened")};
    Runnable poll =
        new Runnable() {
          @Override
          public void run() {
            for (Shell shell : Display.getCurrent().getShells()) {
              if (shell.getData() instanceof Dialog && title.equals(shell.getText())) {
                outcome[0] = answer(new DialogDriver(shell), answer);
                if (!shell.isDisposed()) {
                  shell.close();
                }
                return;
              }
            }
            Display.getCurrent().timerExec(10, this);
          }
        };
    Display.getCurrent().timerExec(10, poll);
    assertDoesNotThrow(opener);
    Display.getCurrent().timerExec(-1, poll);
    if (outcome[0] != null) {
      throw new AssertionError(outcome[0]);
    }
  }

  private static Throwable answer(DialogDriver dialog, Consumer<DialogDriver> answer) {
    try {
      answer.accept(dialog);
      return null;
    } catch (AssertionError | RuntimeException failure) {
      return failure;
    }
  }

  List<String> texts() {
    return GanttDriver.widgets(shell, Text.class).stream().map(Text::getText).toList();
  }

  String choice() {
    return GanttDriver.widgets(shell, Combo.class).get(0).getText();
  }

  /** Types into the text fields, from the first on. */
  DialogDriver type(String... values) {
    for (int i = 0; i < values.length; i++) {
      GanttDriver.widgets(shell, Text.class).get(i).setText(values[i]);
    }
    return this;
  }

  /** What stands in the status line while OK is disabled; otherwise nothing. */
  String objection() {
    return shell.getDefaultButton().isEnabled()
        ? ""
        : GanttDriver.widgets(shell, CLabel.class).get(0).getText();
  }

  String message() {
    return String.join(
        "", GanttDriver.widgets(shell, Label.class).stream().map(Label::getText).toList());
  }

  void ok() {
    shell.getDefaultButton().notifyListeners(SWT.Selection, new Event());
  }
}
