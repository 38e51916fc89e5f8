package org.shopwright.ui.gantt;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.shopwright.engine.problem.Problem;
import org.shopwright.ide.data.Mention;
import org.shopwright.language.Analysis;
import org.shopwright.language.model.JobProgress;
import org.shopwright.language.model.Spans;
import org.shopwright.language.shop.JobDeclaration;
import org.shopwright.language.text.Span;
import org.shopwright.language.translation.SourceMap;
import org.shopwright.report.History.Fact;
import org.shopwright.report.SourceId;
import org.shopwright.ui.chart.Selection;

/** Maps a selection in the chart to the editor's text and back, even after the text was edited. */
record SourceLinks(Problem charted, Problem written, SourceMap map, Analysis analysis) {
  /** Empty while the editor's text is not parsed yet, or has errors. */
  static Optional<SourceLinks> of(Chart chart, ShopEditor editor) {
    Analysis analysis = chart.outcome().analysis();
    if (!editor.hasText(analysis.text())) {
      analysis = editor.file().analysisOf(editor.text());
    }
    if (analysis == null || analysis.problem().isEmpty()) {
      return Optional.empty();
    }
    return Optional.of(
        new SourceLinks(
            chart.outcome().schedule().problem(),
            analysis.problem().orElseThrow(),
            analysis.sourceMap().orElseThrow(),
            analysis));
  }

  /** Where a selection is written, if that is in the editor's file. */
  Optional<Span> spanOf(Selection inChart) {
    return spanInAnySource(inChart).filter(span -> span.source().equals(analysis.mainSource()));
  }

  /** The same in any file. */
  Optional<Mention> placeOf(Selection inChart) {
    return spanInAnySource(inChart).map(span -> Mention.of(analysis, span, false));
  }

  /** The job that a fact is about, which may be finished and so in no problem. */
  static Optional<JobDeclaration> jobOf(Analysis analysis, Fact fact) {
    return analysis.progress().begun().stream()
        .map(JobProgress::job)
        .filter(job -> job.getName().equals(fact.job()))
        .findAny();
  }

  private Optional<Span> progressLine(JobDeclaration job, int step) {
    JobProgress progress = analysis.progress().of(job);
    return progress.lastRun(step).map(run -> Spans.of(run.line()));
  }

  /** A bar's progress or plan line if it has one, else its step; otherwise a name. */
  private Optional<Span> spanInAnySource(Selection inChart) {
    if (inChart.past().isPresent()) {
      Fact fact = inChart.past().get().fact();
      return jobOf(analysis, fact)
          .map(job -> progressLine(job, fact.step()).orElse(Spans.ofName(job)));
    }
    Selection selection = inChart.carriedOver(charted, written);
    if (selection.hasOperation()) {
      int operation = selection.operation();
      return Optional.of(
          map.planLinesOf(operation).stream()
              .findFirst()
              .map(line -> map.pinSpan(map.index(line)))
              .or(
                  () ->
                      progressLine(
                          map.job(selection.job()), written.operations().get(operation).step()))
              .orElseGet(() -> map.operationSpan(operation)));
    }
    if (selection.job() != Selection.NOTHING) {
      return Optional.of(map.jobSpan(selection.job()));
    }
    if (selection.resource() != Selection.NOTHING) {
      return Optional.of(Spans.ofName(map.resource(selection.resource())));
    }
    return selection.machine() == Selection.NOTHING
        ? Optional.empty()
        : Optional.of(map.machineSpan(selection.machine()));
  }

  /**
   * What an offset stands for. A routing's step is many operations: the selected job's is taken.
   */
  Selection selectionAt(int offset, Selection current) {
    SourceId source = analysis.mainSource();
    List<Integer> operations = map.operationsAt(source, offset);
    OptionalInt job = map.jobAt(source, offset);
    OptionalInt machine = map.machineAt(source, offset);
    Selection found = Selection.NONE;
    if (!operations.isEmpty()) {
      int selectedJob = current.carriedOver(charted, written).job();
      int operation =
          operations.stream()
              .filter(candidate -> written.operations().get(candidate).job() == selectedJob)
              .findFirst()
              .orElse(operations.get(0));
      found = Selection.ofOperation(written, operation);
    } else if (job.isPresent()) {
      found = Selection.ofJob(job.getAsInt());
    } else if (machine.isPresent()) {
      found = Selection.ofMachine(machine.getAsInt());
    } else {
      found = resourceAt(source, offset);
    }
    return found.carriedOver(written, charted);
  }

  private Selection resourceAt(SourceId source, int offset) {
    for (int resource = 0; resource < written.resources().size(); resource++) {
      Span span = Spans.of(map.resource(resource));
      if (span.source().equals(source) && offset >= span.offset() && offset <= span.end()) {
        return Selection.ofResource(resource);
      }
    }
    return Selection.NONE;
  }
}
