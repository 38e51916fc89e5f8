package org.shopwright.engine.internal.diagnosis;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BiPredicate;
import java.util.stream.Collectors;
import org.shopwright.engine.problem.Changeovers;
import org.shopwright.engine.problem.Machine;
import org.shopwright.engine.problem.Operation;
import org.shopwright.engine.problem.Pin;
import org.shopwright.engine.problem.Problem;
import org.shopwright.engine.problem.Setup;
import org.shopwright.engine.result.Violation;
import org.shopwright.engine.result.Violation.ForbiddenChangeover;

/**
 * Proves a forbidden changeover unavoidable: two steps must run on one machine, and no chain of
 * allowed changeovers leads from the one that must be first to the other, or either way round.
 */
final class ForbiddenOrders {
  private static final int SET_UP = -1;

  private final Problem problem;
  private final Machine machine;

  /** The families that could run here, and for each those that can come later. */
  private final Set<String> families = new TreeSet<>();

  private final Map<String, Set<String>> reachable = new HashMap<>();

  /** The steps that have no other machine, in the order of their jobs. */
  private final List<Operation> bound = new ArrayList<>();

  private ForbiddenOrders(Problem problem, Machine machine) {
    this.problem = problem;
    this.machine = machine;
    Set<Integer> pinnedHere =
        problem.pins().stream()
            .filter(pin -> pin.machine().orElse(-1) == machine.index())
            .map(Pin::operation)
            .collect(Collectors.toSet());
    for (Operation step : problem.operations()) {
      if (step.durationOn(machine.index()).isPresent()) {
        families.add(step.family());
        if (step.options().size() == 1 || pinnedHere.contains(step.index())) {
          bound.add(step);
        }
      }
    }
  }

  /** Returns at most one proof for each machine. */
  static List<Violation> of(Problem problem) {
    return problem.machines().stream()
        .filter(it -> !it.changeovers().forbidden().isEmpty())
        .flatMap(it -> new ForbiddenOrders(problem, it).proof().stream())
        .toList();
  }

  private Optional<Violation> proof() {
    List<Operation> running = problem.running().stream().filter(bound::contains).toList();
    if (!running.isEmpty()
        && problem.pins().stream().anyMatch(pin -> pin.start() < problem.now())) {
      // A step that is pinned in the past can come before a running one, whatever its family.
      return Optional.empty();
    }
    bound.removeAll(running);
    return fromThePresent(running).or(this::alongJobs).or(this::alongPins).or(this::eitherWay);
  }

  private Optional<Violation> fromThePresent(List<Operation> running) {
    Operation last = running.isEmpty() ? null : running.get(running.size() - 1);
    Optional<String> held =
        last == null ? machine.setup().map(Setup::family) : Optional.of(last.family());
    return held.flatMap(family -> bound.stream().filter(step -> !leads(family, step)).findFirst())
        .map(step -> fault(last == null ? SET_UP : last.index(), step));
  }

  private Optional<Violation> alongJobs() {
    return along(
        bound,
        (first, second) ->
            first.job() == second.job()
                && problem.operations().subList(first.index(), second.index()).stream()
                    .allMatch(it -> it.firstLotDone().isEmpty()));
  }

  private Optional<Violation> alongPins() {
    Map<Integer, Long> starts = new HashMap<>();
    problem.pins().forEach(pin -> starts.putIfAbsent(pin.operation(), pin.start()));
    List<Operation> pinned =
        bound.stream()
            .filter(it -> starts.containsKey(it.index()))
            .sorted(Comparator.comparing(it -> starts.get(it.index())))
            .toList();
    return along(pinned, (first, second) -> starts.get(first.index()) < starts.get(second.index()));
  }

  private Optional<Violation> along(
      List<Operation> steps, BiPredicate<Operation, Operation> inOrder) {
    for (int i = 1; i < steps.size(); i++) {
      if (!leads(steps.get(i - 1).family(), steps.get(i))
          && inOrder.test(steps.get(i - 1), steps.get(i))) {
        return Optional.of(fault(steps.get(i - 1).index(), steps.get(i)));
      }
    }
    return Optional.empty();
  }

  /** Only families with a forbidden changeover can be cut off from each other. */
  private Optional<Violation> eitherWay() {
    Set<String> restricted =
        machine.changeovers().forbidden().stream()
            .map(Changeovers.Change::from)
            .collect(Collectors.toCollection(HashSet::new));
    List<Operation> examples =
        bound.stream().filter(step -> restricted.remove(step.family())).toList();
    for (Operation first : examples) {
      for (Operation second : examples) {
        if (!leads(first.family(), second) && !leads(second.family(), first)) {
          return Optional.of(fault(first.index(), second));
        }
      }
    }
    return Optional.empty();
  }

  private boolean leads(String from, Operation to) {
    return !machine.changeovers().forbids(from, to.family())
        || reachable.computeIfAbsent(from, this::reach).contains(to.family());
  }

  private Set<String> reach(String from) {
    List<String> reached = new ArrayList<>(List.of(from));
    List<String> others = new ArrayList<>(families);
    for (int done = 0; done < reached.size() && !others.isEmpty(); done++) {
      String family = reached.get(done);
      others.removeIf(next -> !machine.changeovers().forbids(family, next) && reached.add(next));
    }
    return new HashSet<>(reached);
  }

  private Violation fault(int first, Operation second) {
    return new ForbiddenChangeover(machine.index(), first, second.index(), true);
  }
}
