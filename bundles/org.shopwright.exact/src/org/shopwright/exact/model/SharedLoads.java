package org.shopwright.exact.model;

import com.google.ortools.sat.LinearExpr;
import com.google.ortools.sat.LinearExprBuilder;
import com.google.ortools.sat.Literal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.shopwright.engine.problem.Choice;
import org.shopwright.engine.problem.Operation;
import org.shopwright.engine.problem.Problem;
import org.shopwright.exact.time.WorkWay;

/**
 * Which steps share a load. One step leads it, and the others join that one. A pinned step leads
 * where there is one, since only its changeover may lie before now.
 */
final class SharedLoads {
  private final ModelWriter model;
  private final Problem problem;

  private SharedLoads(ModelWriter model, Problem problem) {
    this.model = model;
    this.problem = problem;
  }

  /** Returns, for each operation that can share a load, the most that this load may take. */
  static Map<Integer, Long> longestLoads(Problem problem) {
    Map<List<Object>, List<Operation>> kinds = new HashMap<>();
    Map<List<Object>, Long> lengths = new HashMap<>();
    for (Operation step : problem.operations()) {
      for (Choice choice : step.choices()) {
        if (problem.machines().get(choice.machine()).batch().isPresent()) {
          List<Object> kind = List.of(choice.machine(), step.family(), step.isRunning());
          kinds.computeIfAbsent(kind, any -> new ArrayList<>()).add(step);
          lengths.merge(kind, choice.duration(), Math::max);
        }
      }
    }
    Map<Integer, Long> longest = new HashMap<>();
    kinds.forEach(
        (kind, steps) -> {
          if (steps.stream().distinct().count() > 1) {
            steps.forEach(step -> longest.merge(step.index(), lengths.get(kind), Math::max));
          }
        });
    return longest;
  }

  static void add(ModelWriter model, Problem problem, List<ModelStep> steps) {
    steps.stream()
        .filter(step -> step.work.ways.stream().anyMatch(step.work::isLoaded))
        .sorted(Comparator.comparing(step -> !problem.isPinned(step.operation.index())))
        .collect(
            Collectors.groupingBy(
                step -> List.<Object>of(step.operation.family(), step.operation.isRunning()),
                LinkedHashMap::new,
                Collectors.toList()))
        .values()
        .forEach(new SharedLoads(model, problem)::addKind);
  }

  private void addKind(List<ModelStep> steps) {
    model.reserve((long) steps.size() * steps.size());
    Map<ModelStep, List<Literal>> places = new HashMap<>();
    Map<ModelStep, Literal> longest = new HashMap<>();
    for (ModelStep step : steps) {
      places.put(step, new ArrayList<>(List.of(step.work.leads)));
      longest.put(step, addOwnTime(step.work));
    }
    for (int place = 0; place < steps.size(); place++) {
      ModelStep lead = steps.get(place);
      LinearExprBuilder pieces = LinearExpr.newBuilder();
      List<Literal> setsLength = new ArrayList<>(List.of(longest.get(lead)));
      for (ModelStep other : steps.subList(place + 1, steps.size())) {
        join(other, lead)
            .ifPresent(
                joins -> {
                  places.get(other).add(joins);
                  pieces.addTerm(joins, other.operation.pieces());
                  setsLength.add(model.all(joins, longest.get(other)));
                });
      }
      model.cp.addExactlyOne(places.get(lead));
      model.oneOf(setsLength, lead.work.leads);
      limitPieces(lead, pieces);
    }
  }

  /** Returns whether the load takes no longer than this work would alone. */
  private Literal addOwnTime(TimedWork work) {
    Literal isLongest = model.flag();
    work.forEach(
        way -> way.choice().duration(),
        (duration, taken) -> {
          model.atLeast(work.loadLength(), duration, taken);
          model.atMost(work.loadLength(), duration, taken, isLongest);
        });
    return isLongest;
  }

  private Optional<Literal> join(ModelStep other, ModelStep lead) {
    Map<WorkWay, List<WorkWay>> partners = new IdentityHashMap<>();
    for (WorkWay way : other.work.ways) {
      partners.put(way, lead.work.ways.stream().filter(it -> fit(other, way, lead, it)).toList());
    }
    if (partners.values().stream().allMatch(List::isEmpty)) {
      return Optional.empty();
    }
    Literal joins = model.flag();
    for (WorkWay way : other.work.ways) {
      model.oneOf(
          List.of(lead.work.takes(partners.get(way))), joins, other.work.takes(List.of(way)));
    }
    model.oneOf(List.of(lead.work.leads), joins);
    model.equal(other.start.time, lead.start.time, joins);
    model.equal(other.end.time, lead.end.time, joins);
    model.equal(other.work.loadLength(), lead.work.loadLength(), joins);
    model.atLeast(lead.work.loadLength(), 1, joins);
    return Optional.of(joins);
  }

  private boolean fit(ModelStep other, WorkWay way, ModelStep lead, WorkWay leadWay) {
    long batch = problem.machines().get(way.machine()).batch().orElse(-1);
    return way.machine() == leadWay.machine()
        && batch >= 0
        && (lead.operation.isRunning()
            || other.operation.pieces() + lead.operation.pieces() <= batch)
        && (way.loose() || leadWay.loose() || way.needs().equals(leadWay.needs()));
  }

  /** What is running is a fact, however full. */
  private void limitPieces(ModelStep lead, LinearExprBuilder joined) {
    if (lead.operation.isRunning()) {
      return;
    }
    lead.work.forEach(
        way -> problem.machines().get(way.machine()).batch().orElse(0),
        (batch, taken) ->
            model.atMost(joined, Math.max(0, batch - lead.operation.pieces()), taken));
  }
}
