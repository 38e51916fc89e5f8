package org.shopwright.report;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import org.shopwright.engine.problem.Goal;
import org.shopwright.engine.result.Baseline;

/**
 * What a report knows of a shop besides the engine's result.
 *
 * @param now the present moment, if the shop names one
 * @param quantities the pieces of each of the problem's jobs; none if each makes 1
 * @param baseline the plan to compare with, even where the run ignored it
 * @param freeze for how long from now that plan is frozen; 0 if it is not
 * @param revision changes with every edit of the shop, but not with its progress, plan or now
 * @param skills the name of each group of people or tools, by its sorted resource indexes
 * @param goals those that the shop names, in order of rank
 * @param groups those that have members, as the shop declares them
 */
public record ShopContext(
    OptionalLong now,
    History history,
    List<Long> quantities,
    Optional<Baseline> baseline,
    long freeze,
    String revision,
    Map<List<Integer>, String> skills,
    List<Goal> goals,
    List<StationGroup> groups) {
  public static final ShopContext NONE =
      new ShopContext(OptionalLong.empty(), History.NONE, List.of(), Optional.empty(), 0, "");

  /** Keeps its own copies of the collections. */
  public ShopContext {
    quantities = List.copyOf(quantities);
    skills = Map.copyOf(skills);
    goals = List.copyOf(goals);
    groups = List.copyOf(groups);
  }

  /** The context of a shop that names no goals and no groups of machines. */
  public ShopContext(
      OptionalLong now,
      History history,
      List<Long> quantities,
      Optional<Baseline> baseline,
      long freeze,
      String revision,
      Map<List<Integer>, String> skills) {
    this(now, history, quantities, baseline, freeze, revision, skills, List.of(), List.of());
  }

  /** The context of a shop without groups of people or tools. */
  public ShopContext(
      OptionalLong now,
      History history,
      List<Long> quantities,
      Optional<Baseline> baseline,
      long freeze,
      String revision) {
    this(now, history, quantities, baseline, freeze, revision, Map.of());
  }

  public long quantity(int job) {
    return quantities.isEmpty() ? 1 : quantities.get(job);
  }

  public ShopContext with(History other) {
    return new ShopContext(
        now, other, quantities, baseline, freeze, revision, skills, goals, groups);
  }

  public ShopContext withRevision(String other) {
    return new ShopContext(
        now, history, quantities, baseline, freeze, other, skills, goals, groups);
  }
}
