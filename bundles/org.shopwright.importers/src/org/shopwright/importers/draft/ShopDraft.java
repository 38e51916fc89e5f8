package org.shopwright.importers.draft;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.shopwright.report.TimeFormat;

/** A shop as a reader found it, each part with its place in the file. */
public record ShopDraft(TimeFormat times, List<Machine> machines, List<Job> jobs) {

  /** Copies the lists. */
  public ShopDraft {
    machines = List.copyOf(machines);
    jobs = List.copyOf(jobs);
  }

  /** A machine, with the place that first names it. */
  public record Machine(String name, Place place) {}

  /** A job. Its quantity is 0 unless its steps have times per piece. */
  public record Job(
      String name, Place place, long quantity, List<Clause> clauses, List<Step> steps) {

    /** Copies the lists. */
    public Job {
      clauses = List.copyOf(clauses);
      steps = List.copyOf(steps);
    }

    /** Whether two of its steps may use one machine. */
    public boolean revisits() {
      Set<String> visited = new HashSet<>();
      return steps.stream()
          .flatMap(step -> step.options().stream())
          .anyMatch(option -> !visited.add(option.machine()));
    }
  }

  /** One of a job's clauses as it is written, such as {@code due 12}. */
  public record Clause(String text, Place place) {}

  /** A step; an empty name or family means none. */
  public record Step(String name, List<Option> options, String family, Place place) {

    /** Copies the list. */
    public Step {
      options = List.copyOf(options);
    }
  }

  /** One machine that can do a step, and the time that it needs. */
  public record Option(String machine, long fixed, @Nullable Long perPiece) {}
}
