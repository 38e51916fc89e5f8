package org.shopwright.ide.files;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.shopwright.language.Analysis;
import org.shopwright.language.model.Spans;
import org.shopwright.language.problems.Code;
import org.shopwright.language.shop.ShopPackage.Literals;
import org.shopwright.language.shop.Use;
import org.shopwright.language.source.SourceSet;
import org.shopwright.language.text.FileNames;
import org.shopwright.language.text.Lines;
import org.shopwright.language.text.Span;
import org.shopwright.report.Finding;
import org.shopwright.report.SourceId;

/** Shows on a {@code use} what is wrong behind it, for someone who sees only the main source. */
public final class UseFindings {
  private UseFindings() {}

  /**
   * Those that lie in the main source, and an error on each {@code use} behind which there are
   * errors.
   */
  public static List<Finding> inMainSource(Analysis analysis, List<Finding> all) {
    List<Finding> shown = new ArrayList<>(Finding.in(analysis.mainSource(), all));
    for (Use use : analysis.inMainSource(Use.class)) {
      Set<SourceId> behind = behind(analysis, use);
      List<Finding> errors =
          all.stream()
              .filter(finding -> finding.isError() && behind.contains(finding.source()))
              .toList();
      if (!errors.isEmpty()) {
        String more = errors.size() == 1 ? "" : " (The first of " + errors.size() + " errors.)";
        shown.add(on(analysis, use, errors.get(0), Code.ERROR_IN_USED_FILE.id(), more));
      }
    }
    return shown;
  }

  /**
   * Moves a finding to the {@code use} that leads to its file, for a door that cannot mark that
   * file.
   */
  public static Optional<Finding> movedToUse(Analysis analysis, Finding finding) {
    return analysis.inMainSource(Use.class).stream()
        .filter(use -> behind(analysis, use).contains(finding.source()))
        .findFirst()
        .map(use -> on(analysis, use, finding, finding.code(), ""));
  }

  private static Set<SourceId> behind(Analysis analysis, Use use) {
    SourceSet sources = analysis.sources();
    Set<SourceId> behind = new HashSet<>();
    sources
        .target(analysis.mainSource(), use.getPath())
        .map(sources::reachedFrom)
        .ifPresent(behind::addAll);
    behind.remove(analysis.mainSource());
    return behind;
  }

  private static Finding on(Analysis analysis, Use use, Finding finding, String code, String more) {
    Span span = Spans.of(use, Literals.USE__PATH);
    Lines lines = analysis.syntax().lines();
    return new Finding(
        finding.severity(),
        code,
        FileNames.placeOf(finding, analysis.mainSource()) + ": " + finding.message() + more,
        span.source(),
        span.offset(),
        span.length(),
        lines.line(span.offset()),
        lines.column(span.offset()));
  }
}
