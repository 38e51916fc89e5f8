package org.shopwright.ide.advice;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.shopwright.engine.result.Schedule;
import org.shopwright.ide.advice.DelayChains.ChainStep;
import org.shopwright.language.Analysis;
import org.shopwright.language.shop.CrewDeclaration;
import org.shopwright.language.shop.GroupDeclaration;
import org.shopwright.language.shop.MachineDeclaration;
import org.shopwright.language.shop.OperatorDeclaration;
import org.shopwright.language.shop.ResourceDeclaration;
import org.shopwright.language.shop.Station;
import org.shopwright.language.shop.ToolDeclaration;

/** One more machine, person or tool, where the chains of late jobs queue longest. */
final class FurtherCapacity {
  private static final int CHOICE = 3;

  private final Trials trials;
  private final Analysis shop;
  private final Stations stations;

  /** The waiting that each machine, group or skill causes, and the member that causes it first. */
  private final Map<Station, Double> blame = new LinkedHashMap<>();

  private final Map<Station, Station> samples = new HashMap<>();

  private FurtherCapacity(Trials trials) {
    this.trials = trials;
    shop = trials.shop();
    stations = new Stations(shop, trials.schedule());
  }

  /** Returns the most helpful further machine, and the most helpful further person or tool. */
  static List<Trial> of(Trials trials, List<ChainStep> chains) {
    return new FurtherCapacity(trials).find(chains);
  }

  private List<Trial> find(List<ChainStep> chains) {
    Schedule schedule = trials.schedule();
    for (ChainStep step : chains) {
      if (step.queued()) {
        double lost = step.pressure() * schedule.workingTime(step.blocker());
        int op = step.op();
        // Where the same person goes on at the same machine, either may be what is short.
        for (int resource :
            step.resource() == DelayChains.NONE
                ? schedule.resources(op)
                : List.of(step.resource())) {
          if (resource == step.resource()
              || schedule.resources(step.blocker()).contains(resource)) {
            add(stations.skillOf(op, resource), stations.resource(resource), lost);
          }
        }
        if (step.resource() == DelayChains.NONE) {
          add(stations.of(op), shop.sourceMap().orElseThrow().machine(schedule.machine(op)), lost);
        }
      }
    }
    List<Trial> best = new ArrayList<>();
    for (boolean machines : new boolean[] {true, false}) {
      List<Measure> measures =
          DelayChains.worst(blame, blame.size()).stream()
              .filter(it -> samples.get(it) instanceof MachineDeclaration == machines)
              .limit(CHOICE)
              .map(this::measure)
              .toList();
      trials.helpful(measures).stream().findFirst().ifPresent(best::add);
    }
    return best;
  }

  private void add(Station station, Station member, double lost) {
    blame.merge(station, lost, Double::sum);
    samples.putIfAbsent(station, member);
  }

  private Measure measure(Station station) {
    ScenarioText text = new ScenarioText(shop);
    Reinforcements more = new Reinforcements(shop, text);
    Station like = samples.get(station);
    String words;
    if (like instanceof MachineDeclaration machine) {
      more.machine(station, machine);
      words = "machine like " + like.getName();
    } else {
      more.resources(station, (ResourceDeclaration) like, 1, Optional.empty());
      words = inWords(station, like);
    }
    return new Measure(
        like instanceof OperatorDeclaration || like instanceof CrewDeclaration
            ? Measure.Effort.FURTHER_PERSON
            : Measure.Effort.FURTHER_MACHINE,
        "One more "
            + (station instanceof GroupDeclaration || like instanceof CrewDeclaration
                ? "in "
                : "like ")
            + station.getName(),
        "One more " + words,
        text.declarations());
  }

  private static String inWords(Station skill, Station like) {
    if (like instanceof CrewDeclaration crew) {
      return "person "
          + (crew.getShifts().size() > 1 ? "on each shift of " : "in ")
          + like.getName();
    }
    if (like instanceof ToolDeclaration) {
      return "tool like " + like.getName();
    }
    return skill == like
        ? "person who can do the work of " + like.getName()
        : "person in " + skill.getName() + ", with the hours of " + like.getName();
  }
}
