package org.shopwright.ui.state;

import org.jspecify.annotations.Nullable;
import org.shopwright.language.Analysis;
import org.shopwright.language.source.SourceSet;
import org.shopwright.report.RunRecord;
import org.shopwright.report.ShopReport;

/**
 * How far the scheduling of a file has come. It is immutable.
 *
 * @param sources the sources of the latest run
 * @param longer whether that run is a Search Longer, whose result no later run would find again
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
    boolean longer,
    @Nullable Analysis analysis,
    @Nullable ShopReport report,
    @Nullable ScheduledShop outcome,
    @Nullable RunRecord summary,
    @Nullable RunRecord before,
    String change) {

  static final ShopState INITIAL =
      new ShopState(Phase.IDLE, SourceSet.of(""), false, null, null, null, null, null, "");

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

  /** Tells whether this is the valid schedule with which a Search Longer has ended. */
  public boolean endedLongerSearchWith(ScheduledShop shown) {
    return longer && summary != null && shown.equals(outcome);
  }

  ShopState started(SourceSet newSources, boolean searchesLonger) {
    RunRecord last = summary != null ? summary : before;
    return new ShopState(
        Phase.RUNNING, newSources, searchesLonger, null, null, outcome, null, last, "");
  }

  ShopState analysed(Analysis newAnalysis) {
    return new ShopState(phase, sources, longer, newAnalysis, null, outcome, null, before, "");
  }

  ShopState improved(ScheduledShop better) {
    return new ShopState(phase, sources, longer, analysis, null, better, null, before, "");
  }

  ShopState ended(Phase how, @Nullable ShopReport newReport) {
    RunRecord run = newReport == null ? null : RunRecord.of(newReport).orElse(null);
    RunRecord last = before;
    String words = newReport == null || run == null || last == null ? "" : last.changeTo(newReport);
    return new ShopState(how, sources, longer, analysis, newReport, outcome, run, before, words);
  }
}
