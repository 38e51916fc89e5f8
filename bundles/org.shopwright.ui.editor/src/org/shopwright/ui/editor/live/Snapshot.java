package org.shopwright.ui.editor.live;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.shopwright.ide.ShopServices;
import org.shopwright.ide.data.Fold;
import org.shopwright.ide.data.Hint;
import org.shopwright.ide.data.Symbol;
import org.shopwright.ide.data.Token;
import org.shopwright.ide.files.UseFindings;
import org.shopwright.language.Analysis;
import org.shopwright.report.Finding;
import org.shopwright.report.ShopReport;

/**
 * All that the editor shows about one version of a text, worked out ahead of the UI thread.
 *
 * @param report the finished schedule of exactly this text, if there is one
 */
public record Snapshot(
    Analysis analysis,
    @Nullable ShopReport report,
    List<Token> tokens,
    List<Fold> folds,
    List<Symbol> outline,
    List<Hint> hints) {

  static Snapshot of(Analysis analysis, @Nullable ShopReport report) {
    return new Snapshot(
        analysis,
        report,
        ShopServices.tokens(analysis),
        ShopServices.folds(analysis),
        ShopServices.outline(analysis),
        ShopServices.hints(analysis, report));
  }

  Snapshot with(@Nullable ShopReport other) {
    return new Snapshot(
        analysis, other, tokens, folds, outline, ShopServices.hints(analysis, other));
  }

  public String text() {
    return analysis.text();
  }

  /**
   * The findings in this file, and the errors behind each {@code use}. Late jobs are among them
   * only while there is a report.
   */
  public List<Finding> findings() {
    return UseFindings.inMainSource(analysis, analysis.findingsToShow(report));
  }
}
