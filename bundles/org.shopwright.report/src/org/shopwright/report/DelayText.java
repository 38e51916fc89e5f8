package org.shopwright.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.shopwright.engine.problem.Operation;
import org.shopwright.engine.problem.Option;
import org.shopwright.engine.problem.Problem;
import org.shopwright.engine.result.Lateness;
import org.shopwright.engine.result.Lateness.Cause;
import org.shopwright.engine.result.Lateness.Part;
import org.shopwright.engine.result.Schedule;
import org.shopwright.report.ChiefReasons.TimeSpent;

/** Words the shares of one late job's time: each for its chain, and added up for its marker. */
final class DelayText {
  static final int NAMES_IN_THE_CHAIN = 8;
  private static final int NAMES_IN_A_SENTENCE = 3;

  /**
   * A part, with what tells it from others of its cause.
   *
   * @param begun whether its step had started
   * @param source the machine, people or tools that it is due to, or where a wait lies; empty where
   *     that does not matter
   * @param personal whether those are people or tools
   */
  private record Share(Part part, boolean begun, String source, boolean personal) {}

  private record DelaySource(Cause cause, String source, boolean personal) {}

  private final Schedule schedule;
  private final Problem problem;

  private final DowntimeText downtime;
  private final AbsenceText absences;
  private final List<StationGroup> groups;
  private final Lateness lateness;
  private final List<Share> shares = new ArrayList<>();

  DelayText(
      Schedule schedule,
      TimeFormat time,
      StaffNames names,
      List<StationGroup> groups,
      Lateness lateness) {
    this.groups = groups;
    this.schedule = schedule;

    this.lateness = lateness;
    problem = schedule.problem();
    downtime = new DowntimeText(schedule, time, names);
    absences = new AbsenceText(schedule, names);
    int begun = -1;
    for (Part part : lateness.parts()) {
      begun = part.cause() == Cause.OWN_WORK ? part.operation() : begun;
      if (part.duration() > 0) {
        shares.add(share(part, begun == part.operation()));
      }
    }
  }

  List<LatenessText.ChainLink> chain() {
    return shares.stream()
        .map(
            it -> new LatenessText.ChainLink(it.part().cause(), it.part().duration(), describe(it)))
        .toList();
  }

  /** The shares added up by their cause and source, the longest first. */
  List<TimeSpent> delays() {
    Map<DelaySource, List<Share>> alike = new LinkedHashMap<>();
    for (Share it : shares) {
      DelaySource key = new DelaySource(it.part().cause(), it.source(), it.personal());
      alike.computeIfAbsent(key, k -> new ArrayList<>()).add(it);
    }
    return alike.values().stream()
        .map(this::delay)
        .sorted(Comparator.comparingLong(it -> -it.duration()))
        .toList();
  }

  private Share share(Part part, boolean begun) {
    Optional<String> people =
        switch (part.cause()) {
          case RESOURCE_BUSY ->
              lateness.resourceWait(part).map(it -> absences.wanted(it, part.machine()));
          case CLOSED -> begun ? absences.pausedFor(part.operation()) : offShift(part);
          default -> Optional.empty();
        };
    String source =
        switch (part.cause()) {
          case MACHINE_BUSY -> queue(part);
          case DOWN, LOAD -> machineName(part);
          case OWN_WAIT -> placeOfWait(part, begun);
          default -> "";
        };
    return new Share(part, begun, people.orElse(source), people.isPresent());
  }

  /** A job that has not begun can only wait out the last wait of a finished one before it. */
  private String placeOfWait(Part part, boolean begun) {
    Operation step = problem.operations().get(part.operation());
    if (step.step() == 1 && !begun) {
      return "after a finished job that it follows";
    }
    return begun && step == problem.jobs().get(step.job()).last()
        ? "after its last step"
        : "between its own steps";
  }

  /** The engine's telling moment may lie in one of the step's pauses instead. */
  private Optional<String> offShift(Part part) {
    return lateness
        .resourceWait(part)
        .filter(it -> it.at() < schedule.start(part.operation()))
        .map(it -> absences.wanted(it, part.machine()));
  }

  private TimeSpent delay(List<Share> alike) {
    List<Share> byLength =
        alike.stream().sorted(Comparator.comparingLong(it -> -it.part().duration())).toList();
    List<Integer> jobs =
        byLength.stream().flatMap(it -> it.part().jobs().stream()).distinct().toList();
    Part last = alike.get(alike.size() - 1).part();
    Share chief = byLength.get(0);
    String words =
        switch (last.cause()) {
          case OWN_WORK, OWN_WAIT -> " " + chief.source();
          case RELEASE -> " for its release";
          case OTHER_JOB -> " for " + others(jobs, NAMES_IN_A_SENTENCE) + " to end";
          case MACHINE_BUSY -> " for " + chief.source() + behind(jobs, NAMES_IN_A_SENTENCE);
          case CHANGEOVER -> " for changeovers";
          case CLOSED -> closedDelay(chief, alike.stream().anyMatch(this::machineCloses));
          case PIN -> " for the start that the plan fixes";
          case RESOURCE_BUSY -> " for " + wanted(chief, " (", ")");
          case DOWN -> " while " + downtime.upToEnd(last.operation());
          case LOAD -> " for the rest of its load on " + machineName(last);
          case HELD_BACK -> " so that later steps can follow in time";
        };
    long duration = alike.stream().mapToLong(it -> it.part().duration()).sum();
    return new TimeSpent(last.cause(), chief.personal(), duration, words, inBrief(chief, jobs));
  }

  private String inBrief(Share share, List<Integer> jobs) {
    return switch (share.part().cause()) {
      case OWN_WORK -> "own work";
      case OWN_WAIT -> "wait " + share.source();
      case RELEASE -> "release date";
      case OTHER_JOB -> "follows " + others(jobs, 1);
      case MACHINE_BUSY -> "queue at " + share.source();
      case CHANGEOVER -> "changeovers";
      case CLOSED ->
          !share.personal()
              ? "closed time"
              : share.begun() ? share.source() : share.source() + " off shift";
      case PIN -> "pinned start";
      case RESOURCE_BUSY ->
          "waiting for " + (share.personal() ? share.source() : "people or tools");
      case DOWN -> downtime.upToEnd(share.part().operation());
      case LOAD -> "shared load on " + share.source();
      case HELD_BACK -> "held back for later steps";
    };
  }

  /** A step that could run on any machine of a group queues at the group. */
  private String queue(Part part) {
    List<Integer> machines =
        problem.operations().get(part.operation()).options().stream()
            .map(Option::machine)
            .distinct()
            .sorted()
            .toList();
    return groups.stream()
        .filter(it -> it.ofMachines() && machines.size() > 1 && it.members().equals(machines))
        .map(StationGroup::name)
        .findFirst()
        .orElse(machineName(part));
  }

  private String closedDelay(Share share, boolean machineCloses) {
    if (!share.personal()) {
      return " in closed time";
    }
    String absent = share.begun() ? " while " + share.source() : " for " + wanted(share, " (", ")");
    return (machineCloses ? " in closed time or" : "") + absent;
  }

  private String describe(Share share) {
    Part part = share.part();
    Operation operation = problem.operations().get(part.operation());
    String step = Phrasing.step(operation);
    String rest = operation.isRunning() || operation.isStopped() ? "the rest of " : "";
    String machine = machineName(part);
    return switch (part.cause()) {
      case OWN_WORK -> "own work: " + rest + step + " on " + machine;
      case OWN_WAIT ->
          share.source().startsWith("between")
              ? "own wait between steps"
              : "the wait " + share.source();
      case RELEASE -> "waiting for its release";
      case OTHER_JOB -> "waiting for " + others(part.jobs(), NAMES_IN_THE_CHAIN) + " to end";
      case MACHINE_BUSY -> "waiting for " + machine + behind(part.jobs(), NAMES_IN_THE_CHAIN);
      case CHANGEOVER -> "waiting for a changeover on " + machine;
      case CLOSED -> closedLink(share);
      case PIN -> "waiting for the start that the plan fixes for " + step;
      case RESOURCE_BUSY -> "waiting for " + wanted(share, ": ", "");
      case DOWN ->
          share.begun()
              ? "paused while " + downtime.during(part.operation())
              : "waiting while " + downtime.before(part.operation());
      case LOAD ->
          share.begun()
              ? "in its load on " + machine + ", until a longer step ends"
              : "waiting for the rest of its load on " + machine;
      case HELD_BACK -> "holding " + step + " back so that later steps can follow in time";
    };
  }

  private String closedLink(Share share) {
    String closed = "closed time on " + machineName(share.part());
    if (!share.personal()) {
      return closed;
    }
    String absent =
        share.begun() ? "paused while " + share.source() : "waiting for " + wanted(share, ": ", "");
    return machineCloses(share) ? closed + ", and " + absent : absent;
  }

  private boolean machineCloses(Share share) {
    int step = share.part().operation();
    return share.begun()
        ? absences.machineCloses(step, schedule.start(step), schedule.end(step))
        : absences.machineCloses(step, downtime.ready(step), schedule.start(step));
  }

  private String wanted(Share share, String open, String close) {
    return lateness
        .resourceWait(share.part())
        .map(it -> share.source() + open + absences.whereabouts(it) + close)
        .orElseGet(() -> "people or tools" + behind(share.part().jobs(), NAMES_IN_A_SENTENCE));
  }

  private String behind(List<Integer> jobs, int most) {
    return jobs.isEmpty() ? "" : " behind " + others(jobs, most);
  }

  /** The engine cuts a part's list of jobs short, so a full one cannot be counted. */
  private String others(List<Integer> jobs, int most) {
    List<String> names = jobs.stream().map(job -> problem.jobs().get(job).name()).toList();
    return jobs.size() < Part.MAX_JOBS
        ? Phrasing.list(names, most)
        : String.join(", ", names.subList(0, most)) + " and others";
  }

  private String machineName(Part part) {
    return problem.machines().get(part.machine()).name();
  }
}
