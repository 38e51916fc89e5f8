package org.shopwright.ui.state;

import org.jspecify.annotations.Nullable;
import org.shopwright.language.Analysis;
import org.shopwright.report.ShopReport;
import org.shopwright.report.Summary;

/**
 * How far the scheduling of a file has come. It is immutable.
 *
 * @param text the text that was last handed in for scheduling
 * @param analysis of that text, once it is parsed
 * @param report of that text, once the run has ended
 * @param outcome the latest schedule, which is of an older text while this one gives none
 * @param summary the figures of this run, once it has ended with a valid schedule
 * @param before the figures of the last such run before this one
 */
public record ShopState(
    Phase phase,
    String text,
    @Nullable Analysis analysis,
    @Nullable ShopReport report,
    @Nullable ScheduledShop outcome,
    @Nullable Summary summary,
    @Nullable Summary before) {

  static final ShopState INITIAL = new ShopState(Phase.IDLE, "", null, null, null, null, null);

  /** Where a run stands. */
  public enum Phase {
    /** Nothing was handed in yet. */
    IDLE,
    RUNNING,
    FINISHED,
    /** The run was cancelled, and its best schedule so far is kept. */
    STOPPED
  }

  /** Tells whether the latest run is of exactly this text. */
  public boolean isOf(String candidate) {
    return phase != Phase.IDLE && text.equals(candidate);
  }

  /** Tells whether a search is under way that has found a schedule for this text already. */
  public boolean isImproving() {
    return phase == Phase.RUNNING && isOutcomeCurrent();
  }

  /** Tells whether the latest schedule is of the latest text. */
  public boolean isOutcomeCurrent() {
    ScheduledShop latest = outcome;
    return latest != null && latest.analysis().text().equals(text);
  }

  ShopState started(String newText) {
    Summary last = summary != null ? summary : before;
    return new ShopState(Phase.RUNNING, newText, null, null, outcome, null, last);
  }

  ShopState analysed(Analysis newAnalysis) {
    return new ShopState(phase, text, newAnalysis, null, outcome, null, before);
  }

  ShopState improved(ScheduledShop better) {
    return new ShopState(phase, text, analysis, null, better, null, before);
  }

  ShopState ended(Phase how, @Nullable ShopReport newReport, @Nullable Summary figures) {
    return new ShopState(how, text, analysis, newReport, outcome, figures, before);
  }
}
