package org.shopwright.ui.whatif;

import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.IJobChangeListener;
import org.eclipse.core.runtime.jobs.Job;
import org.shopwright.engine.Settings;
import org.shopwright.ide.advice.AdviceProgress;
import org.shopwright.ide.data.EditRefusedException;
import org.shopwright.ui.ShopIds;
import org.shopwright.ui.ShopPreferences;
import org.shopwright.ui.state.ScheduledShop;
import org.shopwright.ui.state.ShopSession;
import org.shopwright.ui.state.ShopState;

/** Waits for a shop's schedule, and then works on a question about it. */
final class InquiryJob extends Job {
  private static final int POLL_MILLIS = 20;
  private static final int TICKS = 100;

  /** The work. It returns what is to be done with the answer on the UI thread. */
  interface Inquiry {
    Runnable answer(ScheduledShop shop, Settings settings, AdviceProgress progress)
        throws EditRefusedException;
  }

  /** Follows the work, on any thread. */
  interface InquiryListener {
    void working(String task, int percent);

    void answered(Runnable answer);

    void refused(String why);
  }

  private final ShopSession file;
  private final Inquiry inquiry;
  private final InquiryListener listener;
  private int percent;

  InquiryJob(String name, ShopSession file, Inquiry inquiry, InquiryListener listener) {
    super(name + ": " + file.name());
    this.file = file;
    this.inquiry = inquiry;
    this.listener = listener;
    addJobChangeListener(
        IJobChangeListener.onDone(
            event -> {
              if (!event.getResult().isOK()) {
                listener.refused(
                    event.getResult().matches(IStatus.CANCEL)
                        ? "Cancelled."
                        : event.getResult().getMessage());
              }
            }));
  }

  @Override
  public boolean belongsTo(Object family) {
    return ShopIds.JOB_FAMILY.equals(family);
  }

  @Override
  protected IStatus run(IProgressMonitor monitor) {
    monitor.beginTask(getName(), TICKS);
    AdviceProgress progress =
        new AdviceProgress() {
          @Override
          public void working(String task, double done) {
            report(monitor, task, (int) (TICKS * done));
          }

          @Override
          public boolean isCancelled() {
            return monitor.isCanceled();
          }
        };
    try {
      ScheduledShop shop = awaitSchedule(progress);
      Settings settings = shop.analysis().settings().withThreads(ShopPreferences.threads());
      listener.answered(inquiry.answer(shop, settings, progress));
    } catch (EditRefusedException refusal) {
      listener.refused(monitor.isCanceled() ? "Cancelled." : refusal.getMessage());
    } catch (InterruptedException cancelled) {
      return Status.CANCEL_STATUS;
    }
    return Status.OK_STATUS;
  }

  private ScheduledShop awaitSchedule(AdviceProgress progress)
      throws InterruptedException, EditRefusedException {
    progress.working("Scheduling the shop", 0);
    ShopState state = file.state();
    while (state.phase() == ShopState.Phase.RUNNING) {
      if (progress.isCancelled()) {
        throw new InterruptedException();
      }
      Thread.sleep(POLL_MILLIS);
      state = file.state();
    }
    ScheduledShop shop = state.outcome();
    if (shop == null || !state.isOutcomeCurrent()) {
      throw new EditRefusedException(
          "The shop has no valid schedule to start from. Mend its errors first.");
    }
    return shop;
  }

  private synchronized void report(IProgressMonitor monitor, String task, int done) {
    monitor.subTask(task);
    monitor.worked(Math.max(0, done - percent));
    percent = Math.max(percent, done);
    listener.working(task, percent);
  }
}
