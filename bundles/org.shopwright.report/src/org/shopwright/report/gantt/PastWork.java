package org.shopwright.report.gantt;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;
import org.shopwright.engine.problem.Problem;
import org.shopwright.report.History.Fact;
import org.shopwright.report.History.FactState;
import org.shopwright.report.Phrasing;
import org.shopwright.report.ShopReport;
import org.shopwright.report.StaffNames;
import org.shopwright.report.TimeFormat;

/** The bars of what has happened. A run is drawn if one of its times is recorded. */
public final class PastWork {
  /**
   * One run. With only one time recorded, it has no length.
   *
   * @param job the job's index, or -1 if it is finished
   */
  public record PastBar(Fact fact, int job, long start, long end) {}

  private static final int MOST_NAMED = 8;

  private final Problem problem;
  private final TimeFormat time;
  private final StaffNames names;
  private final List<Fact> facts;
  private final List<PastBar> bars = new ArrayList<>();
  private final RowIndex<PastBar> index;
  private final Map<String, Integer> labelIndexes = new LinkedHashMap<>();
  private final Labels labels;
  private final Map<Integer, PastBar> running = new HashMap<>();

  PastWork(ShopReport report, Problem problem) {
    this.problem = problem;
    time = report.timeFormat().forReading();
    names = StaffNames.of(report);
    Map<String, Integer> jobs = new HashMap<>();
    problem.jobs().forEach(job -> jobs.put(job.name(), job.index()));
    facts = report.context().history().facts();
    for (Fact fact : facts) {
      if (fact.start().isPresent() || fact.end().isPresent()) {
        long start = fact.start().orElseGet(() -> fact.end().getAsLong());
        boolean underWay = fact.state() == FactState.STARTED;
        long end = underWay ? problem.now() : fact.end().orElse(start);
        PastBar bar = new PastBar(fact, jobs.getOrDefault(fact.job(), -1), start, end);
        bars.add(bar);
        if (underWay) {
          fact.operation().ifPresent(operation -> running.put(operation, bar));
        }
      }
    }
    bars.sort(Comparator.comparingLong(PastBar::start));
    problem.jobs().forEach(job -> labelIndexes.put(job.name(), labelIndexes.size()));
    bars.forEach(bar -> labelIndexes.putIfAbsent(bar.fact().job(), labelIndexes.size()));
    labels = new Labels(List.copyOf(labelIndexes.keySet()));
    index = new RowIndex<>(PastBar::start, PastBar::end);
    for (PastBar bar : bars) {
      index.add(bar, bar.fact().machine().orElse(-1), bar.job());
    }
    for (PastBar bar : bars) {
      // A load needs its people and tools once, though each of its lines names them.
      for (int resource : Set.copyOf(bar.fact().resources())) {
        if (together(bar).stream()
            .takeWhile(it -> it != bar)
            .noneMatch(it -> it.fact().resources().contains(resource))) {
          index.addToResource(bar, resource);
        }
      }
    }
  }

  /** The bars of a row that touch a stretch of time, by their start. */
  List<PastBar> in(RowKind kind, int owner, double from, double to) {
    return index.in(kind, owner, from, to);
  }

  /** What and where, and when. */
  public List<String> tooltip(PastBar bar) {
    Fact fact = bar.fact();
    String step = fact.job() + " step " + fact.name().orElse(Integer.toString(fact.step()));
    String machine =
        fact.machine().isEmpty()
            ? ""
            : " on " + problem.machines().get(fact.machine().getAsInt()).name();
    String made = ", " + Phrasing.made(fact.madeShare());
    String state =
        switch (fact.state()) {
          case DONE -> "Done: " + when(bar);
          case STOPPED -> "Stopped: " + when(bar) + made;
          case STARTED -> "Under way since " + time.momentWithDay(bar.start()) + made;
        };
    String with =
        fact.resources().isEmpty()
            ? ""
            : " with " + String.join(", ", names.units(fact.resources()));
    List<String> others =
        together(bar).stream().filter(it -> it != bar).map(it -> it.fact().job()).toList();
    return Stream.of(
            step + machine + with,
            state,
            others.isEmpty() ? "" : "In one load with " + Phrasing.list(others, MOST_NAMED))
        .filter(it -> !it.isEmpty())
        .map(Phrasing::printable)
        .toList();
  }

  /** The runs of a bar's load: those at the same times on a machine with {@code batch}. */
  List<PastBar> together(PastBar bar) {
    int machine = bar.fact().machine().orElse(-1);
    if (machine < 0 || problem.machines().get(machine).batch().isEmpty()) {
      return List.of(bar);
    }
    return in(RowKind.MACHINE, machine, bar.start(), bar.start()).stream()
        .filter(
            it ->
                it.start() == bar.start()
                    && it.end() == bar.end()
                    && it.fact().state() == bar.fact().state())
        .toList();
  }

  /** A bar's job, shortened to some room, so that it reads like no other job, finished or not. */
  String label(PastBar bar, int room, ToIntFunction<String> width) {
    return labels.fitted(labelIndexes.getOrDefault(bar.fact().job(), 0), room, width);
  }

  /** The last run of a job. If none of its times is recorded, that bar is in no row. */
  public Optional<PastBar> lastOf(String job) {
    Optional<PastBar> drawn =
        bars.stream().filter(it -> it.fact().job().equals(job)).reduce((earlier, later) -> later);
    return drawn.or(
        () ->
            facts.stream()
                .filter(it -> it.job().equals(job))
                .reduce((earlier, later) -> later)
                .map(it -> new PastBar(it, -1, problem.now(), problem.now())));
  }

  /** All bars, by their start. */
  List<PastBar> bars() {
    return bars;
  }

  /** The part before now of an operation that is under way. */
  Optional<PastBar> of(int operation) {
    return Optional.ofNullable(running.get(operation));
  }

  boolean has(FactState state) {
    return bars.stream().anyMatch(bar -> bar.fact().state() == state);
  }

  private String when(PastBar bar) {
    if (bar.fact().start().isEmpty()) {
      return bar.fact().end().isEmpty()
          ? "no time is recorded"
          : "until " + time.momentWithDay(bar.end());
    }
    return bar.fact().end().isEmpty()
        ? "from " + time.momentWithDay(bar.start())
        : time.span(bar.start(), bar.end());
  }
}
