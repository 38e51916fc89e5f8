package org.shopwright.release;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalLong;
import java.util.stream.Stream;
import org.shopwright.engine.Settings;
import org.shopwright.engine.Stability;
import org.shopwright.engine.problem.Capacity;
import org.shopwright.engine.problem.Changeovers;
import org.shopwright.engine.problem.Choice;
import org.shopwright.engine.problem.Demand;
import org.shopwright.engine.problem.Deviation;
import org.shopwright.engine.problem.Goal;
import org.shopwright.engine.problem.Interval;
import org.shopwright.engine.problem.Job;
import org.shopwright.engine.problem.Lag;
import org.shopwright.engine.problem.Machine;
import org.shopwright.engine.problem.Operation;
import org.shopwright.engine.problem.Pin;
import org.shopwright.engine.problem.Problem;
import org.shopwright.engine.problem.Resource;
import org.shopwright.engine.problem.Resumption;
import org.shopwright.engine.problem.WorkingTime;
import org.shopwright.engine.result.Baseline;
import org.shopwright.engine.result.Baseline.PlannedJob;
import org.shopwright.engine.result.Baseline.PlannedStep;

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
    for (OpenedShop.OpenedScenario scenario : shop.scenarios()) {
      meaning.add("scenario", scenario.name());
      of(scenario.shop()).lines().forEach(line -> meaning.lines.add("  " + line));
    }
    return String.join("\n", meaning.lines) + "\n";
  }

  private void addSettings(Settings settings) {
    String limit = settings.timeLimit().map(time -> time.toMillis() + "ms").orElse("none");
    add("solver", settings.solver().name(), "limit", limit, "seed", settings.seed());
    if (settings.freeze() > 0 || settings.stability() != Stability.NORMAL) {
      add("freeze", settings.freeze(), "stability", settings.stability().name());
    }
    settings.baseline().ifPresent(this::addBaseline);
  }

  private void addBaseline(Baseline baseline) {
    add("baseline", baseline.isAfterEdit() ? "of an edited shop" : "of this shop");
    for (PlannedJob job : baseline.jobs()) {
      add("  job", job.name(), "due", orNone(job.due()), "weight", job.weight(), "end", job.end());
      job.steps().forEach(this::addPlannedStep);
    }
  }

  private void addPlannedStep(PlannedStep step) {
    add("    step", step.step(), "name", step.name().orElse("-"), "on", step.machine());
    add("      at", step.start(), "until", step.end(), "with", step.resources());
    step.changeover()
        .ifPresent(it -> add("      changeover", it.start(), it.end(), "with", it.resources()));
  }

  private void addProblem(Problem problem) {
    add("minimize", problem.objective().name());
    if (!List.of(Goal.TARDINESS, Goal.MAKESPAN).containsAll(problem.goals())) {
      add("goals", problem.goals().stream().map(Goal::name).toList());
    }
    if (problem.now() != 0) {
      add("now", problem.now());
    }
    problem.machines().forEach(this::addMachine);
    problem.resources().forEach(this::addResource);
    problem.jobs().forEach(job -> addJob(job, problem));
    problem.pins().forEach(this::addPin);
  }

  private void addMachine(Machine machine) {
    WorkingTime time = machine.workingTime();
    add("machine", machine.index(), machine.name(), "changeover", machine.changeovers().standard());
    if (!time.isAlways()) {
      add("  every", time.period(), "works", intervals(time.shifts()));
      add("  closed", intervals(time.closures()));
      addIrregularHours(time);
    }
    if (machine.capacity() > 1) {
      add("  capacity", machine.capacity());
    }
    machine.batch().ifPresent(pieces -> add("  batch", pieces));
    machine.setup().ifPresent(setup -> add("  holds", setup.family(), "left", setup.workLeft()));
    addChangeovers(machine.changeovers());
  }

  /** Overtime and a zone's clock both give work outside the repeating shifts. */
  private void addIrregularHours(WorkingTime time) {
    if (time.deviations().stream().anyMatch(Deviation::works)) {
      add("  overtime", intervals(time.overtime()), "down", intervals(time.downtime()));
      add("  at first works", intervals(time.stretchesBetween(0, 2 * time.period())));
    }
  }

  private void addChangeovers(Changeovers changeovers) {
    addDemands("  changeover with", changeovers.standardDemands());
    changeovers.overrides().entrySet().stream()
        .map(e -> pair(e.getKey()) + " " + e.getValue())
        .sorted()
        .forEach(lines::add);
    changeovers.ownDemands().keySet().stream()
        .sorted(Comparator.comparing(Meaning::pair))
        .forEach(it -> addDemands(pair(it) + " with", changeovers.demands(it.from(), it.to())));
    changeovers.forbidden().stream().map(it -> pair(it) + " never").sorted().forEach(lines::add);
  }

  private static String pair(Changeovers.Change change) {
    return "  from " + change.from() + " to " + change.to();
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
      addIrregularHours(shift.workingTime());
    }
  }

  private void addDemands(String what, List<Demand> demands) {
    demands.forEach(
        it -> add(what, it.count(), "of", it.candidates(), "first", orNone(it.first())));
  }

  private void addJob(Job job, Problem problem) {
    add("job", job.index(), job.name(), "after", job.after());
    add("  release", job.release(), "due", orNone(job.due()), "weight", job.weight());
    job.deadline().ifPresent(deadline -> add("  deadline", deadline));
    Resumption rest = job.resumption();
    if (!rest.equals(Resumption.NONE)) {
      add("  done", rest.stepsDone(), "resumes", rest.earliest(), "to", orNone(rest.latest()));
    }
    boolean getsLots = false;
    for (Operation step : job.operations()) {
      addOperation(step);
      for (Choice choice : step.choices()) {
        addChoice(choice, getsLots, step.overlapsNext() && step.firstLotDone().isEmpty());
      }
      addFlow(step, problem);
      getsLots = step.overlapsNext();
    }
  }

  private void addOperation(Operation step) {
    add("  operation", step.index(), "step", step.step(), "name", step.name().orElse("-"));
    add("    on", step.options().stream().map(o -> o.machine() + " for " + o.duration()).toList());
    add("    family", step.family(), "wait", step.waitAfter(), "nonstop", step.nonstop());
    step.runningSince().ifPresent(since -> add("    running since", since));
    if (step.isStopped()) {
      add("    stopped");
    }
  }

  private void addChoice(Choice choice, boolean getsLots, boolean owesFirstLot) {
    String what = "    on " + choice.machine() + " for " + choice.duration();
    addDemands(what + " with", choice.demands());
    if (owesFirstLot) {
      add(what, "first lot", choice.firstLot());
    }
    if (getsLots) {
      add(what, "last lot", choice.lastLot());
    }
  }

  private void addFlow(Operation step, Problem problem) {
    for (Lag lag : step.lags()) {
      if (lag.ahead() > 1 || lag.greatest().isPresent()) {
        add("    lag", lag.ahead(), "ahead", lag.least(), "to", orNone(lag.greatest()));
      }
    }
    step.firstLotDone().ifPresent(time -> add("    first lot done", time));
    if (step.options().stream()
        .anyMatch(option -> problem.machines().get(option.machine()).batch().isPresent())) {
      add("    pieces", step.pieces());
    }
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
