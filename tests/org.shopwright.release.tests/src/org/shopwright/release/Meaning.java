package org.shopwright.release;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalLong;
import java.util.stream.Stream;
import org.shopwright.engine.Settings;
import org.shopwright.engine.problem.Capacity;
import org.shopwright.engine.problem.Demand;
import org.shopwright.engine.problem.Interval;
import org.shopwright.engine.problem.Job;
import org.shopwright.engine.problem.Machine;
import org.shopwright.engine.problem.Operation;
import org.shopwright.engine.problem.Pin;
import org.shopwright.engine.problem.Problem;
import org.shopwright.engine.problem.Resource;
import org.shopwright.engine.problem.WorkingTime;

/**
 * What a shop means, as text, with later features only where it uses them. Frozen files hold this
 * text, so it relies on no {@code toString} of the engine.
 */
final class Meaning {
  private final List<String> lines = new ArrayList<>();

  private Meaning() {}

  static String of(OpenedShop shop) {
    Meaning meaning = new Meaning();
    meaning.add("title", '"' + shop.title() + '"');
    meaning.addSettings(shop.settings());
    shop.problem().ifPresent(meaning::addProblem);
    meaning.lines.addAll(shop.findings());
    return String.join("\n", meaning.lines) + "\n";
  }

  private void addSettings(Settings settings) {
    String limit = settings.timeLimit().map(time -> time.toMillis() + "ms").orElse("none");
    add("solver", settings.solver().name(), "limit", limit, "seed", settings.seed());
  }

  private void addProblem(Problem problem) {
    add("minimize", problem.objective().name());
    problem.machines().forEach(this::addMachine);
    problem.resources().forEach(this::addResource);
    problem.jobs().forEach(this::addJob);
    problem.pins().forEach(this::addPin);
  }

  private void addMachine(Machine machine) {
    WorkingTime time = machine.workingTime();
    add("machine", machine.index(), machine.name(), "changeover", machine.changeovers().standard());
    if (!time.isAlways()) {
      add("  every", time.period(), "works", intervals(time.shifts()));
      add("  closed", intervals(time.closures()));
    }
    if (machine.capacity() > 1) {
      add("  capacity", machine.capacity());
    }
    machine.changeovers().allDemands().forEach(demands -> addDemands("  changeover with", demands));
    machine.changeovers().overrides().entrySet().stream()
        .map(e -> "  from " + e.getKey().from() + " to " + e.getKey().to() + " " + e.getValue())
        .sorted()
        .forEach(lines::add);
  }

  private void addResource(Resource resource) {
    add(resource.isTool() ? "tool" : "people", resource.name());
    for (Capacity shift : resource.capacities()) {
      add(
          "  units",
          shift.units(),
          "work",
          intervals(shift.workingTime().shifts()),
          "closed",
          intervals(shift.workingTime().closures()));
    }
  }

  private void addDemands(String what, List<Demand> demands) {
    demands.forEach(
        it -> add(what, it.count(), "of", it.candidates(), "first", orNone(it.first())));
  }

  private void addJob(Job job) {
    add("job", job.index(), job.name(), "after", job.after());
    add("  release", job.release(), "due", orNone(job.due()), "weight", job.weight());
    job.operations().forEach(this::addOperation);
  }

  private void addOperation(Operation step) {
    add("  operation", step.index(), "step", step.step(), "name", step.name().orElse("-"));
    add("    on", step.options().stream().map(o -> o.machine() + " for " + o.duration()).toList());
    step.choices()
        .forEach(choice -> addDemands("    on " + choice.machine() + " with", choice.demands()));
    add("    family", step.family(), "wait", step.waitAfter(), "nonstop", step.nonstop());
  }

  private void addPin(Pin pin) {
    Object machine = pin.machine().isPresent() ? pin.machine().getAsInt() : "any";
    add("pin", pin.operation(), "on", machine, "at", pin.start(), "until", orNone(pin.end()));
  }

  private static List<String> intervals(List<Interval> intervals) {
    return intervals.stream().map(interval -> interval.start() + "-" + interval.end()).toList();
  }

  private static Object orNone(OptionalLong time) {
    return time.isPresent() ? time.getAsLong() : "none";
  }

  private void add(Object... words) {
    lines.add(String.join(" ", Stream.of(words).map(String::valueOf).toList()));
  }
}
