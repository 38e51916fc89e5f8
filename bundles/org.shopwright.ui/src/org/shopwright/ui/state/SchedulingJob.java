package org.shopwright.ui.state;

import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.IJobChangeListener;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.core.runtime.jobs.JobGroup;
import org.jspecify.annotations.Nullable;
import org.shopwright.engine.Progress;
import org.shopwright.engine.Settings;
import org.shopwright.engine.Solver;
import org.shopwright.engine.result.Result;
import org.shopwright.language.Analysis;
import org.shopwright.language.ShopPipeline;
import org.shopwright.language.source.SourceSet;
import org.shopwright.report.ProofText;
import org.shopwright.report.ShopReport;
import org.shopwright.ui.ShopIds;
import org.shopwright.ui.ShopPreferences;
import org.shopwright.ui.state.ShopState.Phase;

/**
 * One run of the pipeline on one set of sources. It holds no rule, so nothing ever waits for it.
 */
final class SchedulingJob extends Job {
  /** A search takes every core, so files that nobody has open take turns. */
  private static final JobGroup UNOPENED =
      new JobGroup("Scheduling shops", 1, 0) {
        @Override
        protected boolean shouldCancel(IStatus last, int failed, int cancelled) {
          return false;
        }
      };

  private final ShopSession file;
  private final SourceSet sources;
  private final RunKind kind;
  private final @Nullable ScheduledShop toBeat;
  private final boolean takesTurns;

  SchedulingJob(ShopSession file, SourceSet sources, RunKind kind) {
    super((kind == RunKind.PROOF ? "Proving " : "Scheduling ") + file.name());
    this.file = file;
    this.sources = sources;
    this.kind = kind;
    ShopState last = file.state();
    toBeat = kind != RunKind.USUAL && last.summary() != null ? last.outcome() : null;
    takesTurns = file.buffer() == null;
    if (takesTurns) {
      setJobGroup(UNOPENED);
    }
    setPriority(takesTurns ? LONG : SHORT);
    // Has an effect only where the job failed, or was cancelled before it ran.
    addJobChangeListener(
        IJobChangeListener.onDone(
            event -> file.update(this, state -> state.ended(Phase.STOPPED, null))));
  }

  boolean isWaitingItsTurn() {
    return takesTurns && getState() == WAITING;
  }

  @Override
  public boolean belongsTo(Object family) {
    return ShopIds.JOB_FAMILY.equals(family);
  }

  @Override
  protected IStatus run(IProgressMonitor monitor) {
    monitor.beginTask(getName(), IProgressMonitor.UNKNOWN);
    Analysis analysis = file.analyze(sources);
    file.update(this, state -> state.analysed(analysis));
    if (monitor.isCanceled()) {
      return Status.CANCEL_STATUS;
    }
    ShopReport report =
        ShopPipeline.schedule(analysis, settings(analysis), progress(analysis, monitor));
    Phase how = monitor.isCanceled() ? Phase.STOPPED : Phase.FINISHED;
    ScheduledShop found = ScheduledShop.of(analysis, report).orElse(null);
    if (found == null) {
      file.update(this, state -> state.ended(how, report));
    } else {
      ScheduledShop best = better(found);
      file.update(this, state -> state.improved(best).ended(how, best.report()));
    }
    return Status.OK_STATUS;
  }

  private Settings settings(Analysis analysis) {
    Settings settings = analysis.settings().withThreads(ShopPreferences.threads());
    if (kind == RunKind.USUAL) {
      return settings;
    }
    Settings longer =
        kind == RunKind.PROOF
            ? settings.withSolver(Solver.EXACT).withTimeLimit(ShopPreferences.proofTime())
            : settings.withSolver(Solver.SEARCH).withTimeLimit(ShopPreferences.longerSearch());
    ScheduledShop shown = toBeat;
    return shown == null ? longer : longer.startingFrom(shown.schedule());
  }

  private Progress progress(Analysis analysis, IProgressMonitor monitor) {
    return new Progress() {
      @Override
      public void improved(Result best) {
        ShopReport sketch =
            new ShopReport(
                analysis.title(),
                analysis.timeFormat(),
                best,
                analysis.findings(),
                analysis.context());
        ScheduledShop.of(analysis, sketch).ifPresent(outcome -> show(better(outcome), monitor));
      }

      @Override
      public boolean isCancelled() {
        return monitor.isCanceled();
      }
    };
  }

  /**
   * Keeps the earlier schedule unless the new one is better, so that bars do not move for nothing.
   * A proof does that by itself, and its reports have the higher bounds.
   */
  private ScheduledShop better(ScheduledShop found) {
    ScheduledShop earlier = toBeat;
    return earlier == null || kind == RunKind.PROOF || found.beats(earlier) ? found : earlier;
  }

  private void show(ScheduledShop outcome, IProgressMonitor monitor) {
    String makespan =
        outcome.report().timeFormat().forReading().duration(outcome.schedule().makespan());
    monitor.subTask(
        ProofText.of(outcome.report())
            .filter(any -> file.state().isExact())
            .orElse("Best makespan so far: " + makespan));
    file.update(this, state -> state.improved(outcome));
  }
}
