package org.shopwright.report.format;

import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.shopwright.engine.Timing;
import org.shopwright.engine.problem.Capacity;
import org.shopwright.engine.problem.Interval;
import org.shopwright.engine.problem.Problem;
import org.shopwright.engine.problem.Resource;
import org.shopwright.engine.result.Explanation;
import org.shopwright.engine.result.ResourceUse;
import org.shopwright.engine.result.Schedule;
import org.shopwright.engine.result.StaffedChangeover;
import org.shopwright.report.ShopReport;

/** What the JSON report says of people and tools. */
final class JsonResources {
  private final Schedule schedule;
  private final Problem problem;
  private final long[] loads;

  /** Now, or for a resource whose work is pinned before now, the start of that. */
  private final long[] since;

  JsonResources(Schedule schedule) {
    this.schedule = schedule;
    problem = schedule.problem();
    loads = new long[problem.resources().size()];
    since = new long[loads.length];
    Arrays.fill(since, problem.now());
    for (ResourceUse use :
        loads.length == 0 ? List.<ResourceUse>of() : Timing.resourceUses(schedule)) {
      Resource resource = problem.resources().get(use.resource());
      Interval span = use.span();
      // A paused step keeps its tools, even outside their own working time.
      long held =
          resource.isTool()
              ? resource.capacities().get(0).workingTime().workBetween(span.start(), span.end())
              : span.length();
      loads[use.resource()] += held * use.units();
      since[use.resource()] = Math.min(since[use.resource()], span.start());
    }
  }

  /** The group, person or tool that is fuller than any machine, if there is one. */
  static Optional<String> bottleneck(ShopReport report) {
    List<Resource> all = report.schedule().orElseThrow().problem().resources();
    return report
        .explanation()
        .flatMap(Explanation::resourceBottleneck)
        .map(
            members ->
                report
                    .context()
                    .skills()
                    .getOrDefault(
                        members,
                        members.stream()
                            .map(it -> all.get(it).name())
                            .collect(Collectors.joining(", "))));
  }

  static void names(JsonWriter json, Problem problem, List<Integer> resources) throws IOException {
    json.beginArray();
    for (int resource : resources) {
      json.value(problem.resources().get(resource).name());
    }
    json.endArray();
  }

  /** Writes the changeover before an operation if it needs resources, and otherwise null. */
  static void changeover(JsonWriter json, Schedule schedule, int operation) throws IOException {
    StaffedChangeover changeover = schedule.staffedChangeover(operation).orElse(null);
    if (changeover == null) {
      json.nullValue();
      return;
    }
    json.beginObject();
    json.name("start").value(changeover.start());
    json.name("end").value(changeover.end());
    names(json.name("with"), schedule.problem(), changeover.resources());
    json.endObject();
  }

  void write(JsonWriter document) throws IOException {
    JsonValues.array(
        document, "resources", IntStream.range(0, loads.length).boxed().toList(), this::resource);
  }

  private void resource(JsonWriter json, int index) throws IOException {
    Resource resource = problem.resources().get(index);
    long units = 0;
    double available = 0;
    for (Capacity shift : resource.capacities()) {
      units += shift.units();
      available +=
          (double) shift.units()
              * shift.workingTime().workBetween(since[index], schedule.makespan());
    }
    json.name("name").value(resource.name());
    json.name("kind").value(resource.isTool() ? "tool" : units == 1 ? "operator" : "crew");
    json.name("load").value(loads[index]);
    json.name("utilization").value(JsonValues.share(available > 0 ? loads[index] / available : 0));
  }
}
