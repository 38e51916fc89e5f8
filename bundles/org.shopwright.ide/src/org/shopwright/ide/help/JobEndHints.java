package org.shopwright.ide.help;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.shopwright.engine.problem.Job;
import org.shopwright.engine.result.Result;
import org.shopwright.engine.result.Schedule;
import org.shopwright.ide.data.Hint;
import org.shopwright.language.Analysis;
import org.shopwright.language.model.Spans;
import org.shopwright.language.shop.JobDeclaration;
import org.shopwright.language.syntax.Tokens;
import org.shopwright.language.translation.SourceMap;
import org.shopwright.report.OperationText;
import org.shopwright.report.ShopReport;

/** Each job's end and lateness. Without a valid schedule of this very text there are none. */
public final class JobEndHints {
  private JobEndHints() {}

  public static List<Hint> of(Analysis analysis, @Nullable ShopReport report) {
    Result result = report != null && report.isValid() ? report.result() : null;
    if (result == null || analysis.sourceMap().isEmpty()) {
      return List.of();
    }
    SourceMap map = analysis.sourceMap().get();
    Schedule schedule = result.schedule().orElseThrow();
    OperationText text = new OperationText(result, analysis.timeFormat());
    return schedule.problem().jobs().stream()
        .filter(job -> analysis.isInMainSource(map.job(job.index())))
        .map(
            job ->
                new Hint(
                    endOfHead(analysis.syntax().tokens(), map.job(job.index())),
                    label(analysis, schedule, job, text.standing(job)),
                    schedule.tardiness(job.index()) > 0))
        .toList();
  }

  private static String label(Analysis analysis, Schedule schedule, Job job, String standing) {
    String end = analysis.timeFormat().forReading().momentWithDay(schedule.jobEnd(job.index()));
    return "ends " + end + (standing.isEmpty() ? "" : ", " + standing);
  }

  private static int endOfHead(Tokens tokens, JobDeclaration job) {
    if (job.getSteps().isEmpty()) {
      return Spans.of(job).end();
    }
    int brace = tokens.previous(tokens.indexAt(Spans.of(job.getSteps().get(0)).offset()));
    return tokens.end(tokens.previous(brace));
  }
}
