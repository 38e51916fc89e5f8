package org.shopwright.ide.server;

import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jspecify.annotations.Nullable;
import org.shopwright.language.Analysis;
import org.shopwright.language.ShopPipeline;
import org.shopwright.report.Finding;
import org.shopwright.report.ShopReport;

/** One text of a document. A report lives here, so it can never be shown beside another text. */
final class Snapshot {
  private final String text;
  private final Positions positions;
  private final AtomicBoolean scheduling = new AtomicBoolean();
  private @Nullable Analysis analysis;
  private volatile @Nullable ShopReport report;

  Snapshot(String text) {
    this.text = text;
    positions = new Positions(text);
  }

  String text() {
    return text;
  }

  Positions positions() {
    return positions;
  }

  /** Analyses the text on first use. */
  synchronized Analysis analysis() {
    Analysis known = analysis;
    if (known == null) {
      known = ShopPipeline.analyze(text);
      analysis = known;
    }
    return known;
  }

  @Nullable ShopReport report() {
    return report;
  }

  /** Returns all that is known to be wrong: with a report, late jobs too. */
  List<Finding> findings() {
    ShopReport finished = report;
    return finished == null ? analysis().findings() : finished.findings();
  }

  /** Tells whether the caller is the one to schedule this text. */
  boolean beginScheduling() {
    return scheduling.compareAndSet(false, true);
  }

  void finishScheduling(ShopReport finished) {
    report = finished;
  }
}
