package org.shopwright.language.model;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.xtext.EcoreUtil2;
import org.jspecify.annotations.Nullable;
import org.shopwright.language.shop.Availability;
import org.shopwright.language.shop.CalendarDeclaration;
import org.shopwright.language.shop.Declaration;
import org.shopwright.language.shop.GoalName;
import org.shopwright.language.shop.GroupDeclaration;
import org.shopwright.language.shop.GroupMember;
import org.shopwright.language.shop.Header;
import org.shopwright.language.shop.JobDeclaration;
import org.shopwright.language.shop.MachineDeclaration;
import org.shopwright.language.shop.Named;
import org.shopwright.language.shop.Plan;
import org.shopwright.language.shop.ProgressBlock;
import org.shopwright.language.shop.ResourceDeclaration;
import org.shopwright.language.shop.RoutingDeclaration;
import org.shopwright.language.shop.Scenario;
import org.shopwright.language.shop.Station;
import org.shopwright.language.shop.Step;
import org.shopwright.language.shop.StepLine;
import org.shopwright.language.shop.Use;
import org.shopwright.language.syntax.ParsedSource;

/**
 * The declarations of all of a shop's sources by kind. A used file's stand in the place of its
 * first {@code use}.
 */
public final class Declarations {
  private final List<EObject> objects = new ArrayList<>();
  private final Map<Class<?>, List<EObject>> objectsByClass = new IdentityHashMap<>();
  private final List<Declaration> topLevel;
  private final List<Header> headers;
  private final List<CalendarDeclaration> calendars;
  private final List<Station> stations;
  private final List<RoutingDeclaration> routings;
  private final List<JobDeclaration> jobs;

  private final Map<Step, Integer> positions = new IdentityHashMap<>();

  private final boolean plantOnly;

  public Declarations(UsedFiles files) {
    this(
        inOrder(files),
        files.sources().stream().flatMap(source -> written(source, Header.class)).toList(),
        files.set().main().isFile() && declaresPlant(files.sources().get(0)));
  }

  /** A scenario's: these stand for all of the shop's but its headers, which rank after theirs. */
  public Declarations(Declarations shop, List<Declaration> folded) {
    this(
        List.copyOf(folded),
        Stream.concat(EcoreUtil2.typeSelect(folded, Header.class).stream(), shop.headers.stream())
            .toList(),
        shop.plantOnly);
  }

  private Declarations(List<Declaration> topLevel, List<Header> headers, boolean declaresPlant) {
    this.topLevel = topLevel;
    this.headers = headers;
    for (Declaration declaration : topLevel) {
      if (!(declaration instanceof Scenario)) {
        add(declaration);
        declaration.eAllContents().forEachRemaining(this::add);
      }
    }
    calendars = all(CalendarDeclaration.class);
    stations = all(Station.class);
    routings = all(RoutingDeclaration.class);
    jobs = all(JobDeclaration.class);
    routings.forEach(routing -> number(routing.getSteps()));
    jobs.forEach(job -> number(job.getSteps()));
    plantOnly = jobs.isEmpty() && declaresPlant;
  }

  private static List<Declaration> inOrder(UsedFiles files) {
    List<Declaration> found = new ArrayList<>();
    Set<ParsedSource> added = new HashSet<>();
    files.sources().forEach(source -> collect(source, files, added, found));
    return found;
  }

  private static void collect(
      ParsedSource source, UsedFiles files, Set<ParsedSource> added, List<Declaration> found) {
    if (added.add(source)) {
      for (Declaration declaration : source.model().getDeclarations()) {
        found.add(declaration);
        if (declaration instanceof Use use) {
          files.targetOf(use).ifPresent(used -> collect(used, files, added, found));
        }
      }
    }
  }

  private static <T> Stream<T> written(ParsedSource source, Class<T> type) {
    return source.model().getDeclarations().stream().filter(type::isInstance).map(type::cast);
  }

  private static boolean declaresPlant(ParsedSource main) {
    return written(main, Plan.class).findAny().isEmpty()
        && written(main, ProgressBlock.class).findAny().isEmpty()
        && written(main, Declaration.class)
            .anyMatch(
                it ->
                    !(it instanceof Header
                        || it instanceof Use
                        || it instanceof Availability
                        || it instanceof Scenario));
  }

  /**
   * Whether the main file declares a plant for other files to use, which bring the jobs and the
   * start.
   */
  public boolean isPlantOnly() {
    return plantOnly;
  }

  /** Drops objects from all lists. Only the linker calls it, before anything else reads them. */
  public void leaveOut(List<EObject> lines) {
    Set<EObject> dropped = new HashSet<>(lines);
    lines.forEach(line -> line.eAllContents().forEachRemaining(dropped::add));
    if (!dropped.isEmpty()) {
      objects.removeAll(dropped);
      objectsByClass.values().forEach(kind -> kind.removeAll(dropped));
    }
  }

  private void number(List<Step> steps) {
    for (int index = 0; index < steps.size(); index++) {
      positions.put(steps.get(index), index + 1);
    }
  }

  /** A step's position in its job or routing, from 1. */
  public int position(Step step) {
    return positions.get(step);
  }

  /**
   * The position of the step that a line names; 0 if it names none.
   *
   * @throws InvalidValueException if it is no valid number
   */
  public int position(StepLine line) {
    if (line.getStep() != null) {
      return position(line.getStep());
    }
    return line.getPosition() == null ? 0 : NumericValues.position(line);
  }

  private void add(EObject object) {
    objects.add(object);
    objectsByClass.computeIfAbsent(object.getClass(), unused -> new ArrayList<>()).add(object);
  }

  /** The steps that a job follows: its routing's, or its own. */
  public static List<Step> stepsOf(JobDeclaration job) {
    return job.getRouting() == null ? job.getSteps() : job.getRouting().getSteps();
  }

  /** The machines that a name stands for: a group's members, or the machine itself. */
  public static List<MachineDeclaration> machinesOf(@Nullable Station station) {
    return membersOf(station, MachineDeclaration.class);
  }

  /** The people, crews and tools that a name stands for. */
  public static List<ResourceDeclaration> resourcesOf(@Nullable Station station) {
    return membersOf(station, ResourceDeclaration.class);
  }

  private static <T> List<T> membersOf(@Nullable Station station, Class<T> kind) {
    if (station instanceof GroupDeclaration group) {
      return group.getMembers().stream()
          .map(GroupMember::getMember)
          .filter(kind::isInstance)
          .map(kind::cast)
          .toList();
    }
    return kind.isInstance(station) ? List.of(kind.cast(station)) : List.of();
  }

  /** The machines that can do a step, each once. */
  public static List<MachineDeclaration> machinesOf(Step step) {
    return step.getOptions().stream()
        .flatMap(option -> machinesOf(option.getStation()).stream())
        .distinct()
        .toList();
  }

  /** The steps of the job or routing in which a step is written. */
  public static List<Step> chainOf(Step step) {
    return step.eContainer() instanceof JobDeclaration job
        ? job.getSteps()
        : ((RoutingDeclaration) step.eContainer()).getSteps();
  }

  /** The goals that a header names, in order of rank. */
  public static List<GoalName> goalsOf(Header header) {
    return Stream.concat(Stream.of(header.getGoal()), header.getLaterGoals().stream()).toList();
  }

  /** A step's family: its own, or else the name of the routing or job in which it stands. */
  public static @Nullable String familyOf(Step step) {
    return step.getFamily() == null ? ((Named) step.eContainer()).getName() : step.getFamily();
  }

  /** What stands at the top of the files, scenarios included. */
  public List<Declaration> topLevel() {
    return Collections.unmodifiableList(topLevel);
  }

  /** Every object of the model but the files themselves and their scenarios. */
  public List<EObject> objects() {
    return Collections.unmodifiableList(objects);
  }

  /**
   * Every object of a class. Only a supertype of several classes needs a walk of the whole model.
   */
  public <T> List<T> all(Class<T> type) {
    List<EObject> candidates = List.of();
    for (Map.Entry<Class<?>, List<EObject>> kind : objectsByClass.entrySet()) {
      if (type.isAssignableFrom(kind.getKey())) {
        candidates = candidates.isEmpty() ? kind.getValue() : objects;
      }
    }
    return candidates.stream().filter(type::isInstance).map(type::cast).toList();
  }

  /** The header whose setting counts: a file's own, or else that of a file which it uses. */
  public Optional<Header> header(EStructuralFeature setting) {
    return headers(setting).stream().findFirst();
  }

  /** All headers that have a setting, the one that counts first. */
  public List<Header> headers(EStructuralFeature setting) {
    return headers.stream().filter(header -> !Spans.all(header, setting).isEmpty()).toList();
  }

  public List<CalendarDeclaration> calendars() {
    return calendars;
  }

  /** Machines, people, tools and groups, which share their names. */
  public List<Station> stations() {
    return stations;
  }

  public List<RoutingDeclaration> routings() {
    return routings;
  }

  public List<JobDeclaration> jobs() {
    return jobs;
  }
}
