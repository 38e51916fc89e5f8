package org.shopwright.ui.whatif;

import java.util.function.Consumer;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.ProgressBar;
import org.jspecify.annotations.Nullable;
import org.shopwright.ui.state.ShopSession;
import org.shopwright.ui.whatif.InquiryJob.Inquiry;
import org.shopwright.ui.whatif.InquiryJob.InquiryListener;

/**
 * Runs a dialog's inquiry, and shows its progress with a button to cancel it. For the UI thread.
 */
final class ProgressRow {
  private final Composite row;
  private final Label task;
  private final ProgressBar bar;
  private final Consumer<String> refusals;
  private @Nullable Job job;

  /** Counts the inquiries, so that what an earlier one still reports can be dropped. */
  private int series;

  ProgressRow(Composite parent, Consumer<String> refusals) {
    this.refusals = refusals;
    row = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(3).spacing(12, 0).applyTo(row);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(row);
    task = new Label(row, SWT.NONE);
    bar = new ProgressBar(row, SWT.SMOOTH);
    GridDataFactory.fillDefaults().align(SWT.FILL, SWT.CENTER).grab(true, false).applyTo(bar);
    Button cancel = new Button(row, SWT.PUSH);
    cancel.setText(IDialogConstants.CANCEL_LABEL);
    cancel.addListener(SWT.Selection, event -> cancel());
    row.addDisposeListener(event -> cancel());
    setShown(false);
  }

  void start(String name, ShopSession file, Inquiry inquiry) {
    forget();
    int own = series;
    Display display = row.getDisplay();
    Consumer<Runnable> later =
        step -> {
          if (!display.isDisposed()) {
            display.asyncExec(
                () -> {
                  if (own == series && !row.isDisposed()) {
                    step.run();
                  }
                });
          }
        };
    Job started =
        new InquiryJob(
            name,
            file,
            inquiry,
            new InquiryListener() {
              @Override
              public void working(String what, int percent) {
                later.accept(() -> show(what, percent));
              }

              @Override
              public void answered(Runnable answer) {
                later.accept(
                    () -> {
                      forget();
                      answer.run();
                    });
              }

              @Override
              public void refused(String why) {
                answered(() -> refusals.accept(why));
              }
            });
    job = started;
    show("Waiting", 0);
    started.schedule();
  }

  /** Ends the inquiry, and takes no answer from it. */
  void forget() {
    series++;
    cancel();
    job = null;
    setShown(false);
  }

  private void cancel() {
    Job running = job;
    if (running != null) {
      running.cancel();
    }
  }

  private void show(String what, int percent) {
    task.setText(what + "…");
    bar.setSelection(percent);
    setShown(true);
  }

  private void setShown(boolean shown) {
    row.setVisible(shown);
    ((GridData) row.getLayoutData()).exclude = !shown;
    task.requestLayout();
  }
}
