package org.shopwright.language.scenarios;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.eclipse.xtext.EcoreUtil2;
import org.shopwright.language.model.LinkedShop;
import org.shopwright.language.model.Spans;
import org.shopwright.language.shop.Scenario;
import org.shopwright.report.Finding;
import org.shopwright.report.SourceId;

/**
 * A shop's scenarios. Each is analysed when it is first asked for, so the shop's own schedule never
 * waits for one.
 *
 * @param <A> the analysis of one
 */
public final class ScenarioSet<A> {
  private final LinkedShop shop;
  private final List<Scenario> written;
  private final Function<Scenario, A> analyser;
  private final Map<Scenario, A> analysed = new ConcurrentHashMap<>();

  public ScenarioSet(LinkedShop shop, Function<Scenario, A> analyser) {
    this.shop = shop;
    this.analyser = analyser;
    written = EcoreUtil2.typeSelect(shop.declarations().topLevel(), Scenario.class);
  }

  public List<String> names() {
    return written.stream()
        .map(Scenario::getTitle)
        .filter(name -> name != null && !name.isBlank())
        .distinct()
        .toList();
  }

  /** The first of that name. */
  public Optional<A> named(String name) {
    return first(scenario -> name.equals(scenario.getTitle()));
  }

  public Optional<A> at(SourceId source, int offset) {
    return first(scenario -> Spans.of(scenario).holds(source, offset));
  }

  /** Adds to some findings what the scenarios have beyond the shop's own. */
  public List<Finding> addFindings(
      List<Finding> to, List<Finding> own, Function<A, List<Finding>> findingsOf) {
    if (written.isEmpty()) {
      return to;
    }
    ScenarioFindings found = new ScenarioFindings(shop, own);
    written.forEach(scenario -> found.add(scenario, findingsOf.apply(analysisOf(scenario))));
    return shop.files().inOrder(Stream.concat(to.stream(), found.all().stream()));
  }

  private Optional<A> first(Predicate<Scenario> wanted) {
    return written.stream().filter(wanted).findFirst().map(this::analysisOf);
  }

  private A analysisOf(Scenario scenario) {
    return analysed.computeIfAbsent(scenario, analyser);
  }
}
