package org.shopwright.language.model;

import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.jspecify.annotations.Nullable;
import org.shopwright.language.shop.CalendarDeclaration;
import org.shopwright.language.shop.GroupDeclaration;
import org.shopwright.language.shop.GroupMember;
import org.shopwright.language.shop.Header;
import org.shopwright.language.shop.JobDeclaration;
import org.shopwright.language.shop.MachineDeclaration;
import org.shopwright.language.shop.Named;
import org.shopwright.language.shop.PlanLine;
import org.shopwright.language.shop.RoutingDeclaration;
import org.shopwright.language.shop.ShopFile;
import org.shopwright.language.shop.ShopPackage;
import org.shopwright.language.shop.Station;
import org.shopwright.language.shop.Step;

/**
 * A model's declarations by kind, in the order of the text, and by name. The first of a name wins.
 */
public final class Declarations {
  private final List<EObject> objects = new ArrayList<>();
  private final Map<Class<?>, List<EObject>> objectsByClass = new IdentityHashMap<>();
  private final List<Header> headers;
  private final List<CalendarDeclaration> calendars;
  private final List<Station> stations;
  private final List<RoutingDeclaration> routings;
  private final List<JobDeclaration> jobs;
  private final Map<String, CalendarDeclaration> calendarsByName;
  private final Map<String, Station> stationsByName;
  private final Map<String, RoutingDeclaration> routingsByName;
  private final Map<String, JobDeclaration> jobsByName;
  private final Map<List<Step>, Map<String, Step>> stepsByName =
      Collections.synchronizedMap(new IdentityHashMap<>());

  public Declarations(ShopFile model) {
    model.eAllContents().forEachRemaining(this::add);
    headers = all(Header.class);
    calendars = all(CalendarDeclaration.class);
    stations = all(Station.class);
    routings = all(RoutingDeclaration.class);
    jobs = all(JobDeclaration.class);
    calendarsByName = byName(calendars);
    stationsByName = byName(stations);
    routingsByName = byName(routings);
    jobsByName = byName(jobs);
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
    if (station instanceof GroupDeclaration group) {
      return group.getMembers().stream()
          .map(GroupMember::getMachine)
          .filter(Objects::nonNull)
          .toList();
    }
    return station instanceof MachineDeclaration machine ? List.of(machine) : List.of();
  }

  /** A step's family: its own, or else the name of the routing or job in which it stands. */
  public static @Nullable String familyOf(Step step) {
    return step.getFamily() == null ? ((Named) step.eContainer()).getName() : step.getFamily();
  }

  /** Every object of the model. */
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

  /** Machines and groups, which share their names. */
  public List<Station> stations() {
    return stations;
  }

  public List<RoutingDeclaration> routings() {
    return routings;
  }

  public List<JobDeclaration> jobs() {
    return jobs;
  }

  /** The names among which a reference is looked up. For machines, these include the groups. */
  public Map<String, ? extends Named> scope(EObject owner, EReference reference) {
    return switch (reference.getEReferenceType().getClassifierID()) {
      case ShopPackage.CALENDAR_DECLARATION -> calendarsByName;
      case ShopPackage.ROUTING_DECLARATION -> routingsByName;
      case ShopPackage.JOB_DECLARATION -> jobsByName;
      case ShopPackage.STEP ->
          owner instanceof PlanLine line && line.getJob() != null
              ? stepsByName.computeIfAbsent(stepsOf(line.getJob()), Declarations::byName)
              : Map.of();
      default -> stationsByName;
    };
  }

  private static <T extends Named> Map<String, T> byName(List<T> declared) {
    Map<String, T> names = new LinkedHashMap<>();
    for (T named : declared) {
      if (named.getName() != null) {
        names.putIfAbsent(named.getName(), named);
      }
    }
    return Collections.unmodifiableMap(names);
  }
}
