package org.shopwright.ui.state;

import org.jspecify.annotations.Nullable;
import org.shopwright.engine.Solver;
import org.shopwright.language.Analysis;
import org.shopwright.language.source.SourceSet;
import org.shopwright.report.RunRecord;
import org.shopwright.report.ShopReport;

/**
 * How far the scheduling of a file has come. It is immutable.
 *
 * @param sources the sources of the latest run
 * @param kind what that run is asked to do
 * @param analysis of those sources, once they are parsed
 * @param report of those sources, once the run has ended
 * @param outcome the latest schedule, which is of older sources while these give none
 * @param summary the figures and bars of this run, once it has ended with a valid schedule
 * @param before the same of the last such run before this one
 * @param change how this run differs from that one, in words; empty unless there are both
 */
public record ShopState(
    Phase phase,
    SourceSet sources,
    RunKind kind,
    @Nullable Analysis analysis,
    @Nullable ShopReport report,
    @Nullable ScheduledShop outcome,
    @Nullable RunRecord summary,
    @Nullable RunRecord before,
    String change) {

  static final ShopState INITIAL =
      new ShopState(Phase.IDLE, SourceSet.of(""), RunKind.USUAL, null, null, null, null, null, "");

  /** Where a run stands. */
  public enum Phase {
    /** No run has been started yet. */
    IDLE,
    RUNNING,
    FINISHED,
    /** The run was cancelled, and its best schedule so far is kept. */
    STOPPED
  }

  /** Tells whether the latest run is of exactly these sources. */
  public boolean isOf(SourceSet candidate) {
    return phase != Phase.IDLE && sources.equals(candidate);
  }

  /** The text of the main source in the latest run. */
  public String text() {
    return sources.main().text();
  }

  /** Tells whether there is a schedule with at least one operation. */
  public boolean hasWork() {
    ScheduledShop latest = outcome;
    return latest != null && !latest.schedule().problem().operations().isEmpty();
  }

  /** Tells whether a search is under way that has found a schedule for these sources already. */
  public boolean isImproving() {
    return phase == Phase.RUNNING && isOutcomeCurrent();
  }

  /** Tells whether the latest schedule is of the latest sources. */
  public boolean isOutcomeCurrent() {
    ScheduledShop latest = outcome;
    return latest != null && latest.analysis().sources().equals(sources);
  }

  /** Tells whether this is the valid schedule with which a Search Longer or a proof has ended. */
  public boolean endedLongerSearchWith(ScheduledShop shown) {
    return kind != RunKind.USUAL && summary != null && shown.equals(outcome);
  }

  /** Tells whether the latest run is one of the exact solver. */
  public boolean isExact() {
    Analysis analysed = analysis;
    return kind == RunKind.PROOF
        || kind == RunKind.USUAL
            && analysed != null
            && analysed.settings().solver() == Solver.EXACT;
  }

  ShopState started(SourceSet newSources, RunKind newKind) {
    RunRecord last = summary != null ? summary : before;
    return new ShopState(Phase.RUNNING, newSources, newKind, null, null, outcome, null, last, "");
  }

  ShopState analysed(Analysis newAnalysis) {
    return new ShopState(phase, sources, kind, newAnalysis, null, outcome, null, before, "");
  }

  ShopState improved(ScheduledShop better) {
    return new ShopState(phase, sources, kind, analysis, null, better, null, before, "");
  }

  ShopState ended(Phase how, @Nullable ShopReport newReport) {
    RunRecord run = newReport == null ? null : RunRecord.of(newReport).orElse(null);
    RunRecord last = before;
    String words = newReport == null || run == null || last == null ? "" : last.changeTo(newReport);
    return new ShopState(how, sources, kind, analysis, newReport, outcome, run, before, words);
  }
}
