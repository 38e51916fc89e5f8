package org.shopwright.ui.whatif;

import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.swt.widgets.Shell;
import org.shopwright.ide.advice.Remedy;
import org.shopwright.ide.data.EditRefusedException;
import org.shopwright.language.Analysis;
import org.shopwright.report.Phrasing;

/** A dialog whose answer is worked out in the background. The workbench stays usable beside it. */
abstract class InquiryDialog extends Dialog {
  private static final int WIDTH_IN_CHARACTERS = 150;

  private final ScenarioTarget target;
  private final String title;

  InquiryDialog(ScenarioTarget target, String title) {
    super(target.control().getShell());
    this.target = target;
    this.title = title;
    setShellStyle(SWT.CLOSE | SWT.TITLE | SWT.RESIZE | SWT.MAX | SWT.MODELESS);
    setBlockOnOpen(false);
  }

  /** Starts the work, for the shop as it is now. */
  abstract void ask();

  ScenarioTarget target() {
    return target;
  }

  @Override
  protected void configureShell(Shell shell) {
    super.configureShell(shell);
    shell.setText(title);
    Control editor = target.control();
    Listener closer = event -> close();
    editor.addListener(SWT.Dispose, closer);
    shell.addDisposeListener(
        event -> {
          if (!editor.isDisposed()) {
            editor.removeListener(SWT.Dispose, closer);
          }
        });
  }

  /** Makes a remedy the plan, and closes. */
  void follow(Analysis shop, Remedy remedy) {
    try {
      if (stillHolds(shop) && target.adopt(shop, remedy.analysis(), remedy.report())) {
        close();
      }
    } catch (EditRefusedException refusal) {
      MessageDialog.openError(getShell(), title, refusal.getMessage());
    }
  }

  /** An answer about an older text is not followed, but worked out again. */
  boolean stillHolds(Analysis shop) {
    if (target.shows(shop)) {
      return true;
    }
    ask();
    MessageDialog.openInformation(
        getShell(),
        "Shop Changed",
        "The shop has changed since this answer, so nothing was done. The answer is worked out again.");
    return false;
  }

  /** A label that wraps, across a grid of one column. */
  Label paragraph(Composite parent) {
    Label label = new Label(parent, SWT.WRAP);
    GridDataFactory.fillDefaults()
        .grab(true, false)
        .hint(convertWidthInCharsToPixels(WIDTH_IN_CHARACTERS), SWT.DEFAULT)
        .applyTo(label);
    return label;
  }

  static void say(Label paragraph, String words) {
    paragraph.setText(LegacyActionTools.escapeMnemonics(Phrasing.printable(words)));
    paragraph.requestLayout();
  }
}
