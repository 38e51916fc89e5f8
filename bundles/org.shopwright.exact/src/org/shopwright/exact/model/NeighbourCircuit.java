package org.shopwright.exact.model;

import static org.shopwright.exact.model.ModelWriter.count;
import static org.shopwright.exact.model.ModelWriter.plus;

import com.google.ortools.sat.CircuitConstraint;
import com.google.ortools.sat.LinearExpr;
import com.google.ortools.sat.LinearExprBuilder;
import com.google.ortools.sat.Literal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import org.shopwright.engine.problem.Changeovers;
import org.shopwright.engine.problem.Choice;
import org.shopwright.engine.problem.Demand;
import org.shopwright.engine.problem.Machine;
import org.shopwright.engine.problem.Problem;
import org.shopwright.engine.problem.Setup;
import org.shopwright.exact.time.OpenHours;
import org.shopwright.exact.time.ShopHours;
import org.shopwright.exact.time.WorkWay;

/** Who directly follows whom on a machine, as a circuit, and the changeovers that come of it. */
final class NeighbourCircuit {
  /** The circuit's node for the machine before its first step and after its last. */
  private static final int IDLE = 0;

  private final ModelWriter model;
  private final Problem problem;
  private final Machine machine;
  private final ShopHours hours;
  private final OpenHours open;
  private final boolean forbids;
  private final Map<List<ModelStep>, Literal> arcs = new HashMap<>();
  private final LinearExprBuilder time = LinearExpr.newBuilder();
  private final Map<ModelStep, TimedWork> staffed = new LinkedHashMap<>();

  /** One way into a step: from another, or from how the machine is set up. */
  private record Arrival(Optional<ModelStep> previous, Choice changeover, Literal taken) {}

  NeighbourCircuit(
      ModelWriter model,
      Problem problem,
      Machine machine,
      ShopHours hours,
      List<ModelStep> steps,
      boolean forbids) {
    this.forbids = forbids;
    this.model = model;
    this.problem = problem;
    this.machine = machine;
    this.hours = hours;
    open = hours.ofMachine(machine.index());
    CircuitConstraint circuit = model.cp.addCircuit();
    Literal unused = model.flag();
    circuit.addArc(IDLE, IDLE, unused);
    for (int node = 1; node <= steps.size(); node++) {
      ModelStep step = steps.get(node - 1);
      Literal visited = model.all(step.isOn(machine.index()), step.work.leads);
      model.oneOf(List.of(unused.not()), visited);
      if (!model.isAlways(visited)) {
        circuit.addArc(node, node, visited.not());
      }
      circuit.addArc(node, IDLE, model.flag());
      List<Arrival> arrivals = new ArrayList<>();
      for (int from = IDLE; from <= steps.size(); from++) {
        Optional<ModelStep> previous =
            from == IDLE ? Optional.empty() : Optional.of(steps.get(from - 1));
        Optional<Arrival> arrival = from == node ? Optional.empty() : arrival(previous, step);
        if (arrival.isPresent()) {
          circuit.addArc(from, node, arrival.get().taken);
          arrivals.add(arrival.get());
        }
      }
      arrivals.forEach(arrival -> leaveTime(arrival, step));
      addStaffed(arrivals.stream().filter(it -> !it.changeover.demands().isEmpty()).toList(), step);
    }
  }

  /** Returns whether the second comes directly after the first, if it may. */
  Optional<Literal> directly(ModelStep first, ModelStep second) {
    return Optional.ofNullable(arcs.get(List.of(first, second)));
  }

  /** Returns the working time of all changeovers. */
  LinearExpr time() {
    return time.build();
  }

  /** Returns the changeovers that may need resources, by the step after each. */
  Map<ModelStep, TimedWork> staffed() {
    return staffed;
  }

  /** A step that is running has had its changeover, allowed or not. */
  private Optional<Arrival> arrival(Optional<ModelStep> previous, ModelStep step) {
    Changeovers changeovers = machine.changeovers();
    String to = step.operation.family();
    String from =
        previous
            .map(it -> it.operation.family())
            .or(() -> machine.setup().map(Setup::family))
            .orElse(to);
    if (forbids && changeovers.forbids(from, to) && !step.operation.isRunning()) {
      return Optional.empty();
    }
    long work = previous.isPresent() ? changeovers.between(from, to) : machine.firstChangeover(to);
    List<Demand> demands = work == 0 ? List.of() : changeovers.demands(from, to);
    return Optional.of(
        new Arrival(previous, new Choice(machine.index(), work, demands), model.flag()));
  }

  private void leaveTime(Arrival arrival, ModelStep step) {
    long work = arrival.changeover.duration();
    LinearExpr begins = step.start.worked(open);
    time.addTerm(arrival.taken, work);
    if (arrival.previous.isPresent()) {
      ModelStep previous = arrival.previous.get();
      arcs.put(List.of(previous, step), arrival.taken);
      step.follow(previous, arrival.taken);
      model.atLeast(begins, plus(previous.end.worked(open), work), arrival.taken, step.inside);
    }
    long free = arrival.previous.map(it -> it.end.earliest).orElse(-1L);
    if (work > 0 && free < notBefore(step)) {
      model.atLeast(begins, open.workBefore(notBefore(step)) + work, arrival.taken, step.inside);
    }
  }

  private void addStaffed(List<Arrival> arrivals, ModelStep step) {
    if (arrivals.isEmpty()) {
      return;
    }
    Map<Choice, List<Literal>> kinds = new LinkedHashMap<>();
    arrivals.forEach(
        it -> kinds.computeIfAbsent(it.changeover, any -> new ArrayList<>()).add(it.taken));
    List<WorkWay> ways =
        kinds.keySet().stream()
            .flatMap(it -> WorkWay.of(it, it.duration(), hours).stream())
            .toList();
    Literal needed = model.flag();
    TimePoint start = new TimePoint(model, notBefore(step), step.start.latest);
    TimePoint end = new TimePoint(model, start.earliest, start.latest);
    TimedWork work =
        new TimedWork(model, problem, start, end, ways, needed, step.inside, OptionalLong.empty());
    kinds.forEach(
        (kind, taken) -> model.equal(count(taken), work.takes(way -> way.choice().equals(kind))));
    model.atLeast(step.start.time, end.time, needed);
    model.equal(end.time, start.earliest, needed.not());
    for (Arrival arrival : arrivals) {
      arrival.previous.ifPresent(it -> model.atLeast(start.time, it.end.time, arrival.taken));
    }
    staffed.put(step, work);
  }

  /** Returns the first moment at which the changeover before a step may begin. */
  private long notBefore(ModelStep step) {
    return problem.isPinned(step.operation.index()) ? 0 : problem.now();
  }
}
