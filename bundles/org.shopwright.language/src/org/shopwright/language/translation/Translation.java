package org.shopwright.language.translation;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.stream.Collectors;
import org.shopwright.engine.Settings;
import org.shopwright.engine.Solver;
import org.shopwright.engine.Stability;
import org.shopwright.engine.problem.Choice;
import org.shopwright.engine.problem.Goal;
import org.shopwright.engine.problem.Problem;
import org.shopwright.engine.problem.ProblemBuilder;
import org.shopwright.engine.result.Baseline;
import org.shopwright.language.model.Declarations;
import org.shopwright.language.model.JobProgress;
import org.shopwright.language.model.LinkedShop;
import org.shopwright.language.model.NumericValues;
import org.shopwright.language.model.StepRun;
import org.shopwright.language.model.Times;
import org.shopwright.language.shop.FactLine;
import org.shopwright.language.shop.GroupDeclaration;
import org.shopwright.language.shop.JobDeclaration;
import org.shopwright.language.shop.MachineDeclaration;
import org.shopwright.language.shop.Named;
import org.shopwright.language.shop.PlanLine;
import org.shopwright.language.shop.ShopPackage.Literals;
import org.shopwright.language.shop.StateName;
import org.shopwright.language.source.BaselineFault;
import org.shopwright.report.Finding;
import org.shopwright.report.History;
import org.shopwright.report.ShopContext;
import org.shopwright.report.ShopReport;
import org.shopwright.report.format.ReportFormat;

/** The engine's problem for a model without errors, all that goes with it, and the map back. */
public final class Translation {
  /** How many of the last finished jobs a baseline lists in any case. */
  private static final int RECENT_JOBS = 200;

  private final LinkedShop shop;
  private final SourceMap map;
  private final RunMachines machines;
  private final RemainingWork work;
  private final RunningLoads loads;
  private final SetupTranslator setups;
  private final PinnedPeople pins;
  private final Problem problem;
  private final ShopContext context;

  private Translation(LinkedShop shop) {
    this.shop = shop;
    Times times = shop.times();
    map = new SourceMap(shop);
    ProblemBuilder builder = Problem.builder().now(times.present());
    DemandTranslator demands = new DemandTranslator(times, map);
    new PlantTranslator(times, new WorkingTimes(shop.declarations(), times), demands, builder)
        .add(shop.declarations());
    Problem plant = builder.build();
    machines =
        new RunMachines(
            shop,
            machine ->
                plant
                    .machines()
                    .get(sourceMap().index(machine))
                    .workingTime()
                    .worksAt(times.present()));
    Attendance attendance = new Attendance(plant);
    work =
        new RemainingWork(
            times,
            map,
            machines,
            new RunPeople(shop, map, plant),
            demands,
            attendance,
            new TransferLots(shop, attendance));
    loads = new RunningLoads(shop, machines, work);
    pins = new PinnedPeople(map);
    setups = new SetupTranslator(shop, machines);
    setups.addTo(builder, map);
    JobTranslator jobs = new JobTranslator(shop, map, work, loads, pins, builder);
    map.jobs().forEach(job -> jobs.add(shop.progress().of(job)));
    map.planLines().forEach(jobs::add);
    builder.minimize(goals());
    problem = builder.build();
    context = newContext();
  }

  public static Translation of(LinkedShop shop) {
    return new Translation(shop);
  }

  public Problem problem() {
    return problem;
  }

  public SourceMap sourceMap() {
    return map;
  }

  public ShopContext context() {
    return context;
  }

  /** What the header asks of the solver. */
  public Settings settings() {
    Declarations declared = shop.declarations();
    Settings settings = Settings.DEFAULT.withFreeze(context.freeze());
    settings = context.baseline().map(settings::withBaseline).orElse(settings);
    settings =
        declared
            .header(Literals.HEADER__STABILITY)
            .map(header -> Stability.valueOf(header.getStability().name()))
            .map(settings::withStability)
            .orElse(settings);
    settings =
        declared
            .header(Literals.HEADER__SOLVER)
            .map(header -> Solver.valueOf(header.getSolver().name()))
            .map(settings::withSolver)
            .orElse(settings);
    settings =
        declared
            .header(Literals.HEADER__LIMIT)
            .map(NumericValues::limit)
            .map(settings::withTimeLimit)
            .orElse(settings);
    return declared
        .header(Literals.HEADER__SEED)
        .map(NumericValues::seed)
        .map(settings::withSeed)
        .orElse(settings);
  }

  /** The steps that are under way, in the order of their lines. */
  public List<StartedStep> startedSteps() {
    Set<StepRun> assumed = Set.copyOf(machines.assumed());
    List<StartedStep> started = new ArrayList<>();
    for (FactLine line : shop.declarations().all(FactLine.class)) {
      if (line.getState() == StateName.STARTED) {
        StepRun run = shop.progress().of(line).orElseThrow();
        JobDeclaration job = line.getJob();
        int operation = map.operation(job, run.step()).orElseThrow();
        RemainingWork.Rest rest =
            work.underWay(
                map.step(operation),
                NumericValues.pieces(job),
                shop.progress().of(job).runs(run.step()));
        started.add(
            new StartedStep(
                run,
                operation,
                machines.of(run).orElseThrow(),
                assumed.contains(run),
                loads.overrun(run, rest.overrun()),
                rest.unstaffed()));
      }
    }
    return started;
  }

  /** The plan lines that name someone for whom their step has no place. */
  public List<PlanLine> unfitPins() {
    return List.copyOf(pins.unfit());
  }

  /** An operation's choices, whoever its plan line names. */
  public List<Choice> listedChoices(int operation) {
    return pins.listed(problem.operations().get(operation));
  }

  /** The text of the baseline file for a valid report. */
  public String asBaseline(ShopReport report) {
    ShopContext known = report.context();
    History recent = known.history().without(longFinished());
    List<Finding> others =
        report.findings().stream().filter(it -> !BaselineFault.isAboutBaseline(it)).toList();
    return ReportFormat.JSON.render(
        new ShopReport(
            report.title(), report.timeFormat(), report.result(), others, known.with(recent)));
  }

  /** The names of the finished jobs that no later schedule needs to find in a baseline. */
  private Set<String> longFinished() {
    List<JobProgress> finished =
        shop.progress().begun().stream().filter(it -> !map.isLeft(it.job())).toList();
    Set<JobDeclaration> needed = setups.lastJobs();
    return finished.stream()
        .limit(Math.max(0, finished.size() - RECENT_JOBS))
        .map(JobProgress::job)
        .filter(job -> !needed.contains(job))
        .map(Named::getName)
        .collect(Collectors.toSet());
  }

  private List<Goal> goals() {
    return shop
        .declarations()
        .header(Literals.HEADER__GOAL)
        .map(Declarations::goalsOf)
        .orElse(List.of())
        .stream()
        .map(goal -> Goal.valueOf(goal.name()))
        .toList();
  }

  private ShopContext newContext() {
    Times times = shop.times();
    String revision = Revision.of(shop);
    boolean edited =
        shop.baseline().predates(revision, shop.declarations().all(MachineDeclaration.class));
    Optional<Baseline> baseline =
        shop.baseline().plan().map(plan -> edited ? plan.afterEdit() : plan);
    long freeze =
        baseline
            .flatMap(unused -> shop.declarations().header(Literals.HEADER__FREEZE))
            .map(header -> times.of(header, Literals.HEADER__FREEZE))
            .orElse(0L);
    return new ShopContext(
        times.now().isPresent() ? OptionalLong.of(times.present()) : OptionalLong.empty(),
        new HistoryTranslator(shop, map, machines, work).history(),
        map.jobs().stream().map(NumericValues::pieces).toList(),
        baseline,
        freeze,
        shop.scenario().isPresent() ? revision + "+" : revision,
        skills(),
        namedGoals(),
        map.groups(shop.declarations().all(GroupDeclaration.class)));
  }

  private List<Goal> namedGoals() {
    boolean named = shop.declarations().header(Literals.HEADER__GOAL).isPresent();
    return named ? goals().stream().distinct().toList() : List.of();
  }

  /** Of groups with the same members, the first gives the name. */
  private Map<List<Integer>, String> skills() {
    Map<List<Integer>, String> skills = new HashMap<>();
    for (GroupDeclaration group : shop.declarations().all(GroupDeclaration.class)) {
      skills.putIfAbsent(map.resources(group), group.getName());
    }
    skills.remove(List.<Integer>of());
    return skills;
  }
}
