package org.shopwright.report.format;

import static org.shopwright.report.format.JsonValues.array;

import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.shopwright.engine.problem.Job;
import org.shopwright.engine.problem.Operation;
import org.shopwright.engine.problem.Problem;
import org.shopwright.engine.result.Baseline;
import org.shopwright.engine.result.Baseline.PlannedJob;
import org.shopwright.engine.result.Baseline.PlannedStep;
import org.shopwright.engine.result.Changes;
import org.shopwright.engine.result.Schedule;

/** The JSON report's {@code changes}: how the work that is left differs from the baseline. */
final class JsonChanges {
  private final Schedule schedule;
  private final Problem problem;
  private final Changes changes;

  JsonChanges(Baseline baseline, Schedule schedule) {
    this.schedule = schedule;
    problem = schedule.problem();
    changes = Changes.between(baseline, schedule);
  }

  void write(JsonWriter document) throws IOException {
    List<Integer> changed = changes.changedOperations();
    document.name("changes").beginObject();
    document.name("changed").value(changed.size());
    array(document, "operations", changed, this::operation);
    array(document, "jobs", problem.jobs().stream().filter(this::differs).toList(), this::job);
    document.endObject();
  }

  private boolean differs(Job job) {
    int index = job.index();
    return changes
        .plannedJob(index)
        .filter(
            it -> it.end() == schedule.jobEnd(index) && it.tardiness() == schedule.tardiness(index))
        .isEmpty();
  }

  private void operation(JsonWriter json, int index) throws IOException {
    Operation operation = problem.operations().get(index);
    PlannedStep planned = changes.planned(index).orElseThrow();
    json.name("job").value(problem.jobs().get(operation.job()).name());
    json.name("step").value(operation.step());
    json.name("name").value(operation.name().orElse(null));
    json.name("machine").value(problem.machines().get(schedule.machine(index)).name());
    json.name("start").value(schedule.start(index));
    json.name("baselineMachine").value(planned.machine());
    json.name("baselineStart").value(planned.start());
  }

  private void job(JsonWriter json, Job job) throws IOException {
    Optional<PlannedJob> planned = changes.plannedJob(job.index());
    json.name("name").value(job.name());
    json.name("end").value(schedule.jobEnd(job.index()));
    json.name("tardiness").value(schedule.tardiness(job.index()));
    json.name("baselineEnd").value(planned.map(PlannedJob::end).orElse(null));
    json.name("baselineTardiness").value(planned.map(PlannedJob::tardiness).orElse(null));
  }
}
