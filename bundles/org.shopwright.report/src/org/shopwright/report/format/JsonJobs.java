package org.shopwright.report.format;

import static org.shopwright.report.format.JsonValues.array;
import static org.shopwright.report.format.JsonValues.line;
import static org.shopwright.report.format.JsonValues.nulls;
import static org.shopwright.report.format.JsonValues.optional;
import static org.shopwright.report.format.JsonValues.word;

import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.shopwright.engine.problem.Job;
import org.shopwright.engine.problem.Operation;
import org.shopwright.engine.problem.Problem;
import org.shopwright.engine.result.Explanation;
import org.shopwright.engine.result.Lateness;
import org.shopwright.engine.result.Result;
import org.shopwright.engine.result.Schedule;
import org.shopwright.report.Batch;
import org.shopwright.report.History.Fact;
import org.shopwright.report.History.FactState;
import org.shopwright.report.History.FinishedJob;
import org.shopwright.report.LatenessText;
import org.shopwright.report.OperationText;
import org.shopwright.report.ShopContext;
import org.shopwright.report.ShopReport;

/** The JSON report's jobs and operations: finished and left alike, in the order of the shop. */
final class JsonJobs {
  private final ShopContext context;
  private final Schedule schedule;
  private final Problem problem;
  private final OperationText figures;
  private final LatenessText wording;
  private final Map<Integer, Lateness> late = new HashMap<>();
  private final Map<String, Job> left = new LinkedHashMap<>();
  private final Map<String, FinishedJob> finished = new LinkedHashMap<>();
  private final Map<String, Long> begun;
  private final Map<String, List<Fact>> facts = new HashMap<>();

  JsonJobs(ShopReport report, Result result) {
    context = report.context();
    schedule = result.schedule().orElseThrow();
    problem = schedule.problem();
    figures = new OperationText(result, report.timeFormat());
    wording = LatenessText.of(report);
    result
        .explanation()
        .map(Explanation::lateJobs)
        .orElse(List.of())
        .forEach(it -> late.put(it.job(), it));
    problem.jobs().forEach(job -> left.put(job.name(), job));
    context.history().finishedJobs().forEach(job -> finished.put(job.name(), job));
    begun = context.history().firstStarts();
    for (Fact fact : context.history().facts()) {
      facts.computeIfAbsent(fact.job(), unused -> new ArrayList<>()).add(fact);
    }
  }

  void write(JsonWriter document) throws IOException {
    Set<String> names = new LinkedHashSet<>(context.history().jobOrder());
    names.addAll(finished.keySet());
    names.addAll(left.keySet());
    array(document, "jobs", List.copyOf(names), this::job);
    document.name("operations").beginArray();
    for (String name : names) {
      operations(document, name);
    }
    document.endArray();
  }

  private void job(JsonWriter json, String name) throws IOException {
    Job job = left.get(name);
    json.name("name").value(name);
    if (job == null) {
      finishedJob(json, finished.get(name));
      return;
    }
    json.name("end").value(schedule.jobEnd(job.index()));
    optional(json.name("due"), job.due());
    json.name("tardiness").value(schedule.tardiness(job.index()));
    json.name("start").value(begun.getOrDefault(name, schedule.start(job.first().index())));
    json.name("release").value(job.release());
    json.name("weight").value(job.weight());
    reasons(json.name("lateness"), late.get(job.index()));
    json.name("state").value(factsOf(name).isEmpty() ? "planned" : "started");
    optional(json.name("deadline"), job.deadline());
  }

  private void finishedJob(JsonWriter json, FinishedJob job) throws IOException {
    optional(json.name("end"), job.end());
    optional(json.name("due"), job.due());
    json.name("tardiness").value(0);
    json.name("start").value(begun.get(job.name()));
    json.name("release").value(job.release());
    json.name("weight").value(job.weight());
    nulls(json, "lateness");
    json.name("state").value("done");
    optional(json.name("deadline"), job.deadline());
  }

  private void reasons(JsonWriter json, @Nullable Lateness lateness) throws IOException {
    if (lateness == null) {
      json.nullValue();
      return;
    }
    json.beginObject();
    json.name("summary").value(wording.summary(lateness));
    json.name("proved")
        .value(
            lateness.proof().isPresent()
                || lateness.groupOverload().isPresent()
                || lateness.resourceOverload().isPresent()
                || !lateness.conflictingDates().isEmpty());
    json.name("chain").beginArray();
    for (Lateness.Part part : lateness.parts()) {
      // Programs know downtime as closed time, so it keeps that cause.
      boolean down = part.cause() == Lateness.Cause.DOWN;
      json.beginObject();
      json.name("cause").value(word(down ? Lateness.Cause.CLOSED : part.cause()));
      if (down) {
        json.name("down").value(true);
      }
      json.name("duration").value(part.duration());
      json.name("step").value(problem.operations().get(part.operation()).step());
      json.name("machine").value(problem.machines().get(part.machine()).name());
      json.name("jobs").beginArray();
      for (int job : part.jobs()) {
        json.value(problem.jobs().get(job).name());
      }
      json.endArray();
      Optional<Lateness.ResourceWait> wait = lateness.resourceWait(part);
      if (wait.isPresent()) {
        JsonResources.names(json.name("resources"), problem, wait.get().demand().candidates());
      }
      json.endObject();
    }
    json.endArray().endObject();
  }

  private void operations(JsonWriter document, String name) throws IOException {
    Map<Integer, List<Fact>> runs = new TreeMap<>();
    factsOf(name)
        .forEach(fact -> runs.computeIfAbsent(fact.step(), unused -> new ArrayList<>()).add(fact));
    for (List<Fact> step : runs.values()) {
      if (step.get(step.size() - 1).state() == FactState.DONE) {
        line(document, step, this::finishedStep);
      }
    }
    Job job = left.get(name);
    for (Operation step : job == null ? List.<Operation>of() : job.operations()) {
      line(
          document,
          runs.getOrDefault(step.step(), List.of()),
          (json, own) -> operation(json, step, own));
    }
  }

  private void finishedStep(JsonWriter json, List<Fact> runs) throws IOException {
    Fact last = runs.get(runs.size() - 1);
    json.name("job").value(last.job());
    json.name("step").value(last.step());
    placement(json, last);
    nulls(json, "earliestStart", "latestStart");
    json.name("name").value(last.name().orElse(null));
    json.name("duration").value(0);
    json.name("changeover").value(0);
    nulls(json, "slack");
    json.name("pinned").value(false);
    progress(json, "done", last.quantity(), last.resources(), OptionalLong.empty(), runs);
    nulls(json, "staffedChangeover", "load");
  }

  private void operation(JsonWriter json, Operation operation, List<Fact> runs) throws IOException {
    int index = operation.index();
    long start = schedule.start(index);
    List<Fact> started = runs.stream().filter(run -> run.state() == FactState.STARTED).toList();
    json.name("job").value(problem.jobs().get(operation.job()).name());
    json.name("step").value(operation.step());
    json.name("machine").value(problem.machines().get(schedule.machine(index)).name());
    json.name("start")
        .value(started.stream().flatMapToLong(run -> run.start().stream()).min().orElse(start));
    json.name("end").value(schedule.end(index));
    json.name("earliestStart").value(operation.earliestStart());
    optional(json.name("latestStart"), operation.latestStart());
    json.name("name").value(operation.name().orElse(null));
    json.name("duration").value(figures.work(index));
    json.name("changeover").value(figures.changeover(index));
    optional(json.name("slack"), figures.slack(index));
    json.name("pinned").value(figures.isPinned(index));
    long quantity = context.quantity(operation.job());
    List<Integer> with = schedule.resources(index);
    if (started.isEmpty()) {
      progress(json, "planned", quantity, with, OptionalLong.empty(), runs);
    } else {
      progress(json, "started", quantity, with, OptionalLong.of(start), runs);
    }
    JsonResources.changeover(json.name("staffedChangeover"), schedule, index);
    json.name("load").value(figures.flow().load(index).map(Batch::number).orElse(null));
  }

  private void progress(
      JsonWriter json,
      String state,
      long quantity,
      List<Integer> with,
      OptionalLong resumes,
      List<Fact> runs)
      throws IOException {
    json.name("state").value(state);
    json.name("quantity").value(quantity);
    JsonResources.names(json.name("with"), problem, with);
    optional(json.name("resumes"), resumes);
    json.name("stops").beginArray();
    for (Fact run : runs) {
      if (run.state() == FactState.STOPPED) {
        placement(json.beginObject(), run);
        JsonResources.names(json.name("with"), problem, run.resources());
        json.endObject();
      }
    }
    json.endArray();
  }

  private void placement(JsonWriter json, Fact run) throws IOException {
    OptionalInt machine = run.machine();
    json.name("machine")
        .value(machine.isPresent() ? problem.machines().get(machine.getAsInt()).name() : null);
    optional(json.name("start"), run.start());
    optional(json.name("end"), run.end());
  }

  private List<Fact> factsOf(String job) {
    return facts.getOrDefault(job, List.of());
  }
}
