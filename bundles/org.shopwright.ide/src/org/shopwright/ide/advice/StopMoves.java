package org.shopwright.ide.advice;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.shopwright.engine.problem.Interval;
import org.shopwright.engine.problem.WorkingTime;
import org.shopwright.engine.result.Schedule;
import org.shopwright.ide.advice.DelayChains.ChainStep;
import org.shopwright.language.Analysis;
import org.shopwright.language.model.Declarations;
import org.shopwright.language.model.Spans;
import org.shopwright.language.shop.Availability;
import org.shopwright.language.shop.AvailabilitySubject;
import org.shopwright.language.shop.Downtime;
import org.shopwright.language.shop.MachineDeclaration;
import org.shopwright.language.shop.MachineList;
import org.shopwright.language.shop.Named;
import org.shopwright.language.shop.ShopPackage.Literals;
import org.shopwright.language.shop.Station;
import org.shopwright.language.translation.SourceMap;
import org.shopwright.report.Phrasing;

/**
 * A later time for a service stop that has not begun, and that the chain of a late job waits
 * through.
 */
final class StopMoves {
  private static final int CHOICE = 2;

  /** A stop is put off by so many days, or in a shop without dates by so many times its length. */
  private static final int[] DELAYS = {1, 2, 3, 7};

  private final Trials trials;
  private final Analysis shop;
  private final Days days;

  private StopMoves(Trials trials) {
    this.trials = trials;
    shop = trials.shop();
    days = Days.of(shop);
  }

  /** Returns the most helpful move, and of equals the shortest. */
  static List<Trial> of(Trials trials, List<ChainStep> chains) {
    return new StopMoves(trials).find(chains);
  }

  private List<Trial> find(List<ChainStep> chains) {
    Schedule schedule = trials.schedule();
    SourceMap map = shop.sourceMap().orElseThrow();
    List<EObject> stops = new ArrayList<>(shop.declarations().all(Downtime.class));
    shop.declarations().all(Availability.class).stream()
        .filter(it -> !it.isOpen())
        .forEach(stops::add);
    Map<EObject, Double> blame = new LinkedHashMap<>();
    for (EObject stop : stops) {
      Interval span = span(stop);
      Set<MachineDeclaration> machines = new HashSet<>();
      subjects(stop).forEach(it -> machines.addAll(Declarations.machinesOf(it)));
      for (ChainStep step : span.start() > days.now() ? chains : List.<ChainStep>of()) {
        long lost =
            Math.min(span.end(), schedule.end(step.op())) - Math.max(span.start(), step.from());
        if (lost > 0 && machines.contains(map.machine(schedule.machine(step.op())))) {
          blame.merge(stop, step.pressure() * lost, Double::sum);
        }
      }
    }
    List<Measure> measures = new ArrayList<>();
    for (EObject stop : DelayChains.worst(blame, CHOICE)) {
      laterTimes(stop).forEach(later -> measures.add(measure(stop, later)));
    }
    return trials.helpful(measures).stream().limit(1).toList();
  }

  /** A service needs people too, so it stays within the machine's working hours. */
  private List<Interval> laterTimes(EObject stop) {
    Interval span = span(stop);
    WorkingTime time =
        new Stations(shop, trials.schedule())
            .machines(
                subjects(stop).stream()
                    .filter(it -> !Declarations.machinesOf(it).isEmpty())
                    .findFirst()
                    .orElseThrow())
            .get(0)
            .workingTime();
    return Arrays.stream(DELAYS)
        .mapToLong(
            it ->
                days.time().isDated()
                    ? days.later(span.start(), it)
                    : span.start() + it * span.length())
        .mapToObj(start -> new Interval(start, start + span.length()))
        .filter(it -> it.start() >= span.end() && time.workBetween(it.start(), it.end()) > 0)
        .toList();
  }

  private Measure measure(EObject stop, Interval later) {
    ScenarioText text = new ScenarioText(shop);
    List<String> names = subjects(stop).stream().map(Named::getName).toList();
    if (stop instanceof Downtime) {
      text.replace(stop, Spans.of(stop), days.line("down", List.of(), later));
    } else {
      text.add(days.line("open", names, span(stop)));
      text.add(days.line("down", names, later));
    }
    String whose = Phrasing.list(names, 2);
    return new Measure(
        Measure.Effort.MOVED_STOP,
        "Later stop of " + whose,
        "Moving the stop of "
            + whose
            + " from "
            + days.moment(span(stop).start())
            + " to "
            + days.moment(later.start()),
        text.declarations());
  }

  private Interval span(EObject stop) {
    return stop instanceof Downtime
        ? shop.times().between(stop, Literals.DOWNTIME__FROM, Literals.DOWNTIME__TO)
        : shop.times().between(stop, Literals.AVAILABILITY__FROM, Literals.AVAILABILITY__TO);
  }

  private static List<Station> subjects(EObject stop) {
    if (stop instanceof Availability line) {
      return line.getSubjects().stream().map(AvailabilitySubject::getStation).toList();
    }
    return stop.eContainer() instanceof MachineList list
        ? List.copyOf(list.getMachines())
        : List.of();
  }
}
