package org.shopwright.ide.advice;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.shopwright.engine.problem.Goal;
import org.shopwright.engine.problem.Job;
import org.shopwright.engine.result.Schedule;
import org.shopwright.report.Phrasing;
import org.shopwright.report.TimeFormat;

/** How the jobs of a changed shop fare against the same jobs in the shop. */
final class Outcome {
  private static final int MOST_NAMES = 3;

  private final Schedule before;
  private final Schedule after;
  private final Map<String, Job> formerly = new HashMap<>();

  Outcome(Schedule before, Schedule after) {
    this.before = before;
    this.after = after;
    before.problem().jobs().forEach(job -> formerly.put(job.name(), job));
  }

  /** The jobs that were late and now meet that same due date. */
  List<String> rescued() {
    return names(job -> was(job) > 0 && is(job) == 0);
  }

  List<String> madeLate() {
    return names(job -> was(job) == 0 && is(job) > 0);
  }

  /** The jobs that were late, and are more so. */
  List<String> madeLater() {
    return names(job -> was(job) > 0 && is(job) > was(job));
  }

  /** The jobs without a due date that end later. */
  List<String> putOff() {
    return names(job -> job.due().isEmpty() && delay(job) > 0);
  }

  /** Returns how much later a job of both shops ends. */
  long delay(Job job) {
    return after.jobEnd(job.index()) - before.jobEnd(formerly.get(job.name()).index());
  }

  /** "SO-1041 and SO-1043 are on time, and nothing else gets late". */
  String gain(TimeFormat time, Optional<String> asked) {
    List<String> parts = new ArrayList<>();
    List<String> rescued = new ArrayList<>(rescued());
    asked.filter(rescued::remove).ifPresent(it -> rescued.add(0, it));
    if (!rescued.isEmpty()) {
      parts.add(subject(rescued, "is", "are") + " on time");
    }
    long late = after.value(Goal.LATE_JOBS);
    List<Job> sooner =
        jobs(
            job ->
                is(job) > 0 && is(job) < was(job) && asked.orElse(job.name()).equals(job.name()));
    if (sooner.size() == 1) {
      Job job = sooner.get(0);
      parts.add(
          job.name()
              + " is late by "
              + time.forReading().duration(is(job))
              + " instead of "
              + time.forReading().duration(was(job)));
    }
    Optional<String> harm = loss(time, madeLater());
    boolean needsTotal = sooner.size() > 1 || parts.isEmpty() || harm.isPresent();
    if (needsTotal
        && after.weightedTardiness() != before.weightedTardiness()
        && before.weightedTardiness() > 0) {
      parts.add(total());
    }
    if (parts.isEmpty()) {
      parts.add(late == 1 ? "1 order is late" : late + " orders are late");
    }
    return String.join(", ", parts)
        + (late == 0
            ? ", so no order is late"
            : harm.map(it -> ", but " + it).orElse(", and nothing else gets late"));
  }

  private String total() {
    double saved = 1 - (double) after.weightedTardiness() / before.weightedTardiness();
    return "the weighted tardiness "
        + (saved > 0 ? "falls" : "rises")
        + " by "
        + Phrasing.percent(Math.abs(Math.min(saved, 0.99)), Math.abs(saved) < 0.1 ? 1 : 0);
  }

  /** "SO-7 gets late, and SO-2 and SO-3 get later, by up to 5h"; empty if no job is harmed. */
  Optional<String> loss(TimeFormat time) {
    return loss(time, Stream.concat(madeLater().stream(), putOff().stream()).toList());
  }

  private Optional<String> loss(TimeFormat time, List<String> later) {
    Set<String> hurt = new HashSet<>(later);
    hurt.addAll(madeLate());
    List<String> parts = new ArrayList<>();
    if (!madeLate().isEmpty()) {
      parts.add(subject(madeLate(), "gets", "get") + " late");
    }
    if (!later.isEmpty()) {
      parts.add(subject(later, "ends", "end") + " later");
    }
    long most =
        jobs(job -> hurt.contains(job.name())).stream()
            .mapToLong(job -> job.due().isPresent() ? is(job) - was(job) : delay(job))
            .max()
            .orElse(0);
    return parts.isEmpty()
        ? Optional.empty()
        : Optional.of(
            String.join(", and ", parts)
                + (hurt.size() == 1 ? " by " : ", by up to ")
                + time.forReading().duration(most));
  }

  private static String subject(List<String> names, String singular, String plural) {
    return Phrasing.list(names, MOST_NAMES) + " " + (names.size() == 1 ? singular : plural);
  }

  private List<String> names(Predicate<Job> test) {
    return jobs(test).stream().map(Job::name).toList();
  }

  /** A job with another due date is part of the change, and not of its outcome. */
  private List<Job> jobs(Predicate<Job> test) {
    return after.problem().jobs().stream()
        .filter(
            job ->
                formerly.containsKey(job.name())
                    && formerly.get(job.name()).due().equals(job.due()))
        .filter(test)
        .toList();
  }

  private long was(Job job) {
    return before.tardiness(formerly.get(job.name()).index());
  }

  private long is(Job job) {
    return after.tardiness(job.index());
  }
}
