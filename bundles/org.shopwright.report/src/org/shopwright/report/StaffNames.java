package org.shopwright.report;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.shopwright.engine.problem.Capacity;
import org.shopwright.engine.problem.Demand;
import org.shopwright.engine.problem.Problem;
import org.shopwright.engine.problem.Resource;

/**
 * What people, crews and tools are called in a sentence.
 *
 * @param skills the name of each group of them, by its members' sorted indexes
 */
public record StaffNames(Problem problem, Map<List<Integer>, String> skills) {
  private static final int MOST_NAMES = 4;

  /**
   * A plural that is surely an English word for a trade, and whose first letter settles "a" or
   * "an". Any other name is left as it is written.
   */
  private static final Pattern TRADE =
      Pattern.compile("(?!u|eu|one|other|h[eo][inu])[a-z]{2,}(er|or|ist|ian)s");

  /** The names of a report that has a schedule. */
  public static StaffNames of(ShopReport report) {
    return new StaffNames(report.schedule().orElseThrow().problem(), report.context().skills());
  }

  /** Whether a resource has several units: a crew, or a tool with a capacity. */
  public static boolean isShared(Resource resource) {
    return resource.capacities().stream().mapToLong(Capacity::units).sum() > 1;
  }

  /** "person", "crew" or "tool". */
  public static String kind(Resource resource) {
    return resource.isTool() ? "tool" : isShared(resource) ? "crew" : "person";
  }

  public String name(int resource) {
    return resource(resource).name();
  }

  /** Each name of some units once, with their number: "Ann", "2 of Fitters". */
  public List<String> units(List<Integer> units) {
    return counted(units.stream().map(this::name).toList());
  }

  static List<String> counted(List<String> names) {
    return names.stream()
        .distinct()
        .map(it -> times(Collections.frequency(names, it), it))
        .toList();
  }

  static String times(int count, String name) {
    return count == 1 ? name : count + " of " + name;
  }

  /** All of some resources: their skill's name, or their own. */
  String all(List<Integer> resources) {
    return collective(resources).orElseGet(() -> listed(resources));
  }

  /** What a step asks for: "Ann", "a welder", "one of Schweißer", "2 of Fitters". */
  String wanted(Demand demand) {
    List<Integer> candidates = demand.candidates();
    if (candidates.size() == 1 && !isShared(resource(candidates.get(0)))) {
      return name(candidates.get(0));
    }
    String all = all(candidates);
    if (demand.count() > 1) {
      return times(demand.count(), all);
    }
    String word = Character.toLowerCase(all.charAt(0)) + all.substring(1);
    if (resource(candidates.get(0)).isTool() || !TRADE.matcher(word).matches()) {
      return "one of " + all;
    }
    String article = "aeio".indexOf(word.charAt(0)) < 0 ? "a " : "an ";
    return article + word.substring(0, word.length() - 1);
  }

  /** The subject of a singular verb; a crew's own name may be a plural. */
  String subject(int resource) {
    Resource it = resource(resource);
    return (isShared(it) && !it.isTool() ? "the crew " : "") + it.name();
  }

  /** The word for its downtime. */
  String down(int resource) {
    return resource(resource).isTool() ? "down" : "away";
  }

  Resource resource(int index) {
    return problem.resources().get(index);
  }

  private Optional<String> collective(List<Integer> resources) {
    return resources.size() == 1
        ? Optional.of(name(resources.get(0)))
        : Optional.ofNullable(skills.get(resources));
  }

  private String listed(List<Integer> resources) {
    return Phrasing.list(resources.stream().map(this::name).toList(), MOST_NAMES);
  }
}
