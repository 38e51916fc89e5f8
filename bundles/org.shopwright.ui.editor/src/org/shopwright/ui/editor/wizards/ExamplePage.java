package org.shopwright.ui.editor.wizards;

import java.io.IOException;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.List;
import org.shopwright.ui.ShopExamples;

/** Chooses what a new shop file starts with. */
final class ExamplePage extends WizardPage {
  private static final String STARTER_NAME = "Two jobs to start with";
  private static final String EMPTY_NAME = "Empty file";
  private static final String STARTER =
      """
      // Ctrl+Space proposes what fits at the caret. Save to see the schedule.

      machines Saw, Mill, Paint

      job Bracket due 4h {
          on Saw   for 20min
          on Mill  for 1h30min
          on Paint for 40min
      }

      job Frame due 3h {
          on Saw   for 45min
          on Paint for 1h
      }
      """;

  private String text = STARTER;

  ExamplePage() {
    super("example");
    setTitle("First Contents");
    setDescription("Choose an example to start from.");
  }

  String text() {
    return text;
  }

  @Override
  public void createControl(Composite parent) {
    Composite page = new Composite(parent, SWT.NONE);
    GridLayoutFactory.swtDefaults().numColumns(2).applyTo(page);
    List choices = new List(page, SWT.BORDER | SWT.SINGLE | SWT.V_SCROLL);
    choices.add(STARTER_NAME);
    choices.add(EMPTY_NAME);
    ShopExamples.names().forEach(choices::add);
    choices.select(0);
    GridDataFactory.fillDefaults().applyTo(choices);
    ShopPreview preview = new ShopPreview(page);
    GridDataFactory.fillDefaults().grab(true, true).hint(560, 320).applyTo(preview.control());
    preview.show(text);
    choices.addListener(
        SWT.Selection,
        event -> {
          if (choices.getSelectionCount() == 1) {
            choose(choices.getSelection()[0]);
            preview.show(text);
          }
        });
    setControl(page);
  }

  private void choose(String name) {
    try {
      text =
          switch (name) {
            case STARTER_NAME -> STARTER;
            case EMPTY_NAME -> "";
            default -> ShopExamples.read(name);
          };
      setErrorMessage(null);
    } catch (IOException e) {
      text = "";
      setErrorMessage("Cannot read " + name + ": " + e.getMessage());
    }
    setPageComplete(getErrorMessage() == null);
  }
}
