package org.shopwright.ide.edits;

import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.shopwright.engine.problem.Problem;
import org.shopwright.ide.data.Edit;
import org.shopwright.ide.data.EditRefusedException;
import org.shopwright.language.Analysis;
import org.shopwright.language.ShopPipeline;
import org.shopwright.language.model.Spans;
import org.shopwright.language.text.FileNames;
import org.shopwright.report.Finding;

/** The reasons for which any edit of the daily round is refused. */
public final class Refusals {
  private Refusals() {}

  /** Returns the edits, unless they would put an error into a shop that can be scheduled. */
  public static List<Edit> verified(Analysis before, List<Edit> edits) throws EditRefusedException {
    if (before.problem().isPresent()) {
      analyzeEdited(before, edits);
    }
    return edits;
  }

  /** Returns the analysis of the edited text, which has a problem to solve. */
  static Analysis analyzeEdited(Analysis before, List<Edit> edits) throws EditRefusedException {
    Analysis after =
        ShopPipeline.analyze(
            before.sources().withText(before.mainSource(), Edit.apply(before.text(), edits)));
    if (after.problem().isEmpty()) {
      throw new EditRefusedException(firstError(after).message());
    }
    return after;
  }

  /** For a line that is in another file than the one being edited. */
  public static EditRefusedException inOtherFile(Analysis analysis, EObject line) {
    String advice =
        analysis.files().isInTable(line)
            ? "A table is never changed: correct the export."
            : "Change it there.";
    return new EditRefusedException(
        "This would change " + analysis.placeOf(Spans.of(line)) + ". " + advice);
  }

  static Problem problemOf(Analysis analysis) throws EditRefusedException {
    return analysis.problem().orElseThrow(() -> errorsOf(analysis));
  }

  static EditRefusedException errorsOf(Analysis analysis) {
    Finding first = firstError(analysis);
    return new EditRefusedException(
        "Mend the file's errors first. "
            + FileNames.placeOf(first, analysis.mainSource())
            + ": "
            + first.message());
  }

  private static Finding firstError(Analysis analysis) {
    return analysis.findings().stream().filter(Finding::isError).findFirst().orElseThrow();
  }
}
