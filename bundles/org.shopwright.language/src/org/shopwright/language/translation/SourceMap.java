package org.shopwright.language.translation;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EObject;
import org.shopwright.language.model.Declarations;
import org.shopwright.language.model.JobProgress;
import org.shopwright.language.model.LinkedShop;
import org.shopwright.language.model.NumericValues;
import org.shopwright.language.model.Spans;
import org.shopwright.language.shop.FactLine;
import org.shopwright.language.shop.GroupDeclaration;
import org.shopwright.language.shop.JobDeclaration;
import org.shopwright.language.shop.MachineDeclaration;
import org.shopwright.language.shop.Participant;
import org.shopwright.language.shop.PlanLine;
import org.shopwright.language.shop.ResourceDeclaration;
import org.shopwright.language.shop.RoutingDeclaration;
import org.shopwright.language.shop.ShopPackage.Literals;
import org.shopwright.language.shop.Station;
import org.shopwright.language.shop.Step;
import org.shopwright.language.shop.StepLine;
import org.shopwright.language.syntax.ParsedSource;
import org.shopwright.language.text.Span;
import org.shopwright.report.SourceId;
import org.shopwright.report.StationGroup;

/**
 * Which part of the model each of a problem's jobs, operations, machines and pins comes from.
 * Finished jobs and steps have no index, and neither have the plan lines that progress supersedes.
 */
public final class SourceMap {
  private final LinkedShop shop;
  private final List<MachineDeclaration> machines;
  private final List<ResourceDeclaration> resources;
  private final List<JobDeclaration> jobs;
  private final List<PlanLine> planLines;
  private final Map<EObject, Integer> indexes = new IdentityHashMap<>();
  private final Map<EObject, List<Integer>> jobsByRouting = new IdentityHashMap<>();
  private final List<Step> steps = new ArrayList<>();
  private final int[] firstOperations;
  private final int[] stepsDone;
  private final List<FactLine> factLines;
  private final Map<Integer, List<Integer>> pinsByOperation = new HashMap<>();

  /** For a model without errors. */
  SourceMap(LinkedShop shop) {
    this.shop = shop;
    Declarations declarations = shop.declarations();
    machines = indexed(declarations.all(MachineDeclaration.class));
    resources = indexed(declarations.all(ResourceDeclaration.class));
    jobs =
        indexed(
            declarations.jobs().stream()
                .filter(job -> !shop.progress().of(job).isFinished())
                .toList());
    planLines = indexed(declarations.all(PlanLine.class).stream().filter(this::isInForce).toList());
    factLines = declarations.all(FactLine.class);
    firstOperations = new int[jobs.size()];
    stepsDone = new int[jobs.size()];
    for (int index = 0; index < jobs.size(); index++) {
      JobDeclaration job = jobs.get(index);
      List<Step> all = Declarations.stepsOf(job);
      firstOperations[index] = steps.size();
      stepsDone[index] = shop.progress().of(job).stepsDone();
      steps.addAll(all.subList(stepsDone[index], all.size()));
      if (job.getRouting() != null) {
        jobsByRouting.computeIfAbsent(job.getRouting(), unused -> new ArrayList<>()).add(index);
      }
    }
    for (PlanLine line : planLines) {
      pinsByOperation
          .computeIfAbsent(operation(line), unused -> new ArrayList<>())
          .add(index(line));
    }
  }

  /** Whether a job has work left, and so an index. */
  public boolean isLeft(JobDeclaration job) {
    return indexes.containsKey(job);
  }

  /**
   * Whether a plan line is a pin. Once its step has begun, it can pin only the rest after a stop.
   */
  public boolean isInForce(PlanLine line) {
    int step = shop.declarations().position(line);
    JobProgress progress = shop.progress().of(line.getJob());
    return step > progress.stepsBegun()
        || progress
            .stop(step)
            .filter(
                run ->
                    shop.times().of(line, Literals.STEP_LINE__START)
                        >= run.end().orElse(shop.times().present()))
            .isPresent();
  }

  List<JobDeclaration> jobs() {
    return jobs;
  }

  List<PlanLine> planLines() {
    return planLines;
  }

  public MachineDeclaration machine(int machine) {
    return machines.get(machine);
  }

  /** The indexes of the people, crews or tools that a name stands for: sorted, each once. */
  public List<Integer> resources(Station name) {
    return Declarations.resourcesOf(name).stream().map(this::index).distinct().sorted().toList();
  }

  /** Those of some groups that have members. */
  List<StationGroup> groups(List<GroupDeclaration> declared) {
    List<StationGroup> groups = new ArrayList<>();
    for (GroupDeclaration group : declared) {
      List<Integer> members =
          Declarations.machinesOf(group).stream().map(this::index).distinct().sorted().toList();
      groups.add(new StationGroup(group.getName(), true, members));
      groups.add(new StationGroup(group.getName(), false, resources(group)));
    }
    groups.removeIf(group -> group.members().isEmpty());
    return groups;
  }

  /** The resource of each unit that a line names after {@code with}. */
  public List<Integer> units(StepLine line) {
    List<Integer> units = new ArrayList<>();
    for (Participant named : line.getParticipants()) {
      units.addAll(
          Collections.nCopies(NumericValues.count(named), indexes.get(named.getResource())));
    }
    return units;
  }

  public ResourceDeclaration resource(int resource) {
    return resources.get(resource);
  }

  public JobDeclaration job(int job) {
    return jobs.get(job);
  }

  /** An operation's step, which stands in its job or in the job's routing. */
  public Step step(int operation) {
    return steps.get(operation);
  }

  public PlanLine planLine(int pin) {
    return planLines.get(pin);
  }

  /** The plan lines that fix an operation: one at most in a sound plan. */
  public List<PlanLine> planLinesOf(int operation) {
    return pinsByOperation.getOrDefault(operation, List.of()).stream().map(planLines::get).toList();
  }

  public int index(MachineDeclaration machine) {
    return indexes.get(machine);
  }

  public int index(ResourceDeclaration resource) {
    return indexes.get(resource);
  }

  public int index(JobDeclaration job) {
    return indexes.get(job);
  }

  public int index(PlanLine line) {
    return indexes.get(line);
  }

  /** The operation that a plan line in force fixes. */
  public int operation(PlanLine line) {
    return operation(line.getJob(), shop.declarations().position(line)).orElseThrow();
  }

  /** The operation of a job's step, which counts from 1; empty if it is finished. */
  public OptionalInt operation(JobDeclaration job, int step) {
    return isLeft(job) && step > stepsDone[index(job)]
        ? OptionalInt.of(firstOperations[index(job)] + step - 1 - stepsDone[index(job)])
        : OptionalInt.empty();
  }

  /** The operations of a step: one for each job that has it and has not finished it. */
  public List<Integer> operations(Step step) {
    List<JobDeclaration> followers =
        step.eContainer() instanceof JobDeclaration job
            ? List.of(job)
            : jobsByRouting.getOrDefault(step.eContainer(), List.of()).stream()
                .map(this::job)
                .toList();
    int position = shop.declarations().position(step);
    return followers.stream()
        .flatMapToInt(job -> operation(job, position).stream())
        .boxed()
        .toList();
  }

  /** A machine's name. */
  public Span machineSpan(int machine) {
    return Spans.ofName(machine(machine));
  }

  /** A job's name. */
  public Span jobSpan(int job) {
    return Spans.ofName(job(job));
  }

  /** An operation's whole step. */
  public Span operationSpan(int operation) {
    return Spans.of(step(operation));
  }

  /** A whole plan line. */
  public Span pinSpan(int pin) {
    return Spans.of(planLine(pin));
  }

  /** The machine whose declared name is at an offset. */
  public OptionalInt machineAt(SourceId source, int offset) {
    return indexAt(machines, source, offset);
  }

  /** The job within whose declaration an offset lies. */
  public OptionalInt jobAt(SourceId source, int offset) {
    return indexAt(jobs, source, offset);
  }

  public OptionalInt pinAt(SourceId source, int offset) {
    return indexAt(planLines, source, offset);
  }

  /** The operations of the step, plan line or progress line at an offset; empty elsewhere. */
  public List<Integer> operationsAt(SourceId source, int offset) {
    OptionalInt pin = pinAt(source, offset);
    if (pin.isPresent()) {
      return List.of(operation(planLine(pin.getAsInt())));
    }
    OptionalInt fact = indexAt(factLines, source, offset);
    if (fact.isPresent()) {
      FactLine line = factLines.get(fact.getAsInt());
      return operation(line.getJob(), shop.declarations().position(line)).stream().boxed().toList();
    }
    OptionalInt job = jobAt(source, offset);
    List<Step> candidates =
        job.isPresent() ? job(job.getAsInt()).getSteps() : routingSteps(source, offset);
    OptionalInt step = indexAt(candidates, source, offset);
    return step.isPresent() ? operations(candidates.get(step.getAsInt())) : List.of();
  }

  private List<Step> routingSteps(SourceId source, int offset) {
    for (EObject routing : jobsByRouting.keySet()) {
      if (indexAt(List.of(routing), source, offset).isPresent()) {
        return ((RoutingDeclaration) routing).getSteps();
      }
    }
    return List.of();
  }

  /** Binary search among a source's objects. A caret at an object's end is in it. */
  private OptionalInt indexAt(List<? extends EObject> objects, SourceId source, int offset) {
    ParsedSource file = shop.source(source);
    IntStream inFile =
        IntStream.range(0, objects.size())
            .filter(index -> ParsedSource.of(objects.get(index)) == file);
    // In a scenario, a replacement has the place of what it replaces.
    int[] own =
        shop.scenario().isEmpty()
            ? inFile.toArray()
            : inFile
                .boxed()
                .sorted(Comparator.comparingInt(index -> Spans.of(objects.get(index)).offset()))
                .mapToInt(Integer::intValue)
                .toArray();
    int low = 0;
    int high = own.length - 1;
    while (low <= high) {
      int middle = (low + high) >>> 1;
      Span span = Spans.of(objects.get(own[middle]));
      if (offset < span.offset()) {
        high = middle - 1;
      } else if (offset > span.end()) {
        low = middle + 1;
      } else {
        return OptionalInt.of(own[middle]);
      }
    }
    return OptionalInt.empty();
  }

  private <T extends EObject> List<T> indexed(List<T> objects) {
    for (int index = 0; index < objects.size(); index++) {
      indexes.put(objects.get(index), index);
    }
    return objects;
  }
}
