package org.shopwright.importers.draft;

import java.math.BigDecimal;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.shopwright.report.TimeFormat;

/**
 * A shop as a reader found it, each part with its place in the file.
 *
 * @param now the header's, as it is written; or empty
 * @param routings those that no job follows
 * @param facts the lines of its progress
 */
public record ShopDraft(
    TimeFormat times,
    String now,
    List<DraftMachine> machines,
    List<DraftResource> resources,
    List<DraftJob> routings,
    List<DraftJob> jobs,
    List<DraftClause> facts) {

  /** Copies the lists. */
  public ShopDraft {
    machines = List.copyOf(machines);
    resources = List.copyOf(resources);
    routings = List.copyOf(routings);
    jobs = List.copyOf(jobs);
    facts = List.copyOf(facts);
  }

  /** A shop in which nothing has happened yet. */
  public ShopDraft(
      TimeFormat times,
      List<DraftMachine> machines,
      List<DraftResource> resources,
      List<DraftJob> jobs) {
    this(times, "", machines, resources, List.of(), jobs, List.of());
  }

  /** A machine, with the text after its name and the place that first names it. */
  public record DraftMachine(String name, String clauses, CellPosition place) {}

  /**
   * A declaration such as {@code tool R1 capacity 4}; {@code clauses} is the text after its name.
   */
  public record DraftResource(String keyword, String name, String clauses, CellPosition place) {}

  /**
   * A job. Its quantity is 0 unless it is written with a routing.
   *
   * @param routing the routing's name, if the table gives one
   * @param steps none if a shop's file has that routing
   */
  public record DraftJob(
      String name,
      CellPosition place,
      long quantity,
      String routing,
      List<DraftClause> clauses,
      List<DraftStep> steps) {

    /** Copies the lists. */
    public DraftJob {
      clauses = List.copyOf(clauses);
      steps = List.copyOf(steps);
    }

    /** Whether two of its steps may use one machine. */
    public boolean revisits() {
      Set<String> visited = new HashSet<>();
      return steps.stream()
          .flatMap(step -> step.options().stream().map(DraftOption::machine).distinct())
          .anyMatch(machine -> !visited.add(machine));
    }
  }

  /** One of a job's clauses as it is written, such as {@code due 12}. */
  public record DraftClause(String text, CellPosition place) {}

  /**
   * A step; an empty name, family or {@code with} means none. The last is text as it is written.
   */
  public record DraftStep(
      String name, List<DraftOption> options, String family, String with, CellPosition place) {

    /** Copies the list. */
    public DraftStep {
      options = List.copyOf(options);
    }
  }

  /** One machine that can do a step, with the text of its own {@code with}, and its time. */
  public record DraftOption(String machine, String with, long fixed, @Nullable DraftPace pace) {}

  /** The time for each load of so many pieces. */
  public record DraftPace(BigDecimal time, long load) {}
}
