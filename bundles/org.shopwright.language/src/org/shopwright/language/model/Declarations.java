package org.shopwright.language.model;

import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.jspecify.annotations.Nullable;
import org.shopwright.language.shop.CalendarDeclaration;
import org.shopwright.language.shop.GoalName;
import org.shopwright.language.shop.GroupDeclaration;
import org.shopwright.language.shop.GroupMember;
import org.shopwright.language.shop.Header;
import org.shopwright.language.shop.JobDeclaration;
import org.shopwright.language.shop.MachineDeclaration;
import org.shopwright.language.shop.Named;
import org.shopwright.language.shop.ResourceDeclaration;
import org.shopwright.language.shop.RoutingDeclaration;
import org.shopwright.language.shop.ShopFile;
import org.shopwright.language.shop.Station;
import org.shopwright.language.shop.Step;
import org.shopwright.language.shop.StepLine;

/** The declarations of all of a shop's sources by kind, in the order in which they are written. */
public final class Declarations {
  private final List<EObject> objects = new ArrayList<>();
  private final Map<Class<?>, List<EObject>> objectsByClass = new IdentityHashMap<>();
  private final List<Header> headers;
  private final List<CalendarDeclaration> calendars;
  private final List<Station> stations;
  private final List<RoutingDeclaration> routings;
  private final List<JobDeclaration> jobs;

  private final Map<Step, Integer> positions = new IdentityHashMap<>();

  public Declarations(List<ShopFile> files) {
    files.forEach(file -> file.eAllContents().forEachRemaining(this::add));
    headers = all(Header.class);
    calendars = all(CalendarDeclaration.class);
    stations = all(Station.class);
    routings = all(RoutingDeclaration.class);
    jobs = all(JobDeclaration.class);
    routings.forEach(routing -> number(routing.getSteps()));
    jobs.forEach(job -> number(job.getSteps()));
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

  /** Every object of the model but the files themselves. */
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

  public Optional<Header> header() {
    return headers.stream().findFirst();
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
