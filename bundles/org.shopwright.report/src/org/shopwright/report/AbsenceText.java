package org.shopwright.report;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.shopwright.engine.Timing;
import org.shopwright.engine.problem.Capacity;
import org.shopwright.engine.problem.Interval;
import org.shopwright.engine.problem.WorkingTime;
import org.shopwright.engine.result.Lateness.Part;
import org.shopwright.engine.result.Lateness.ResourceWait;
import org.shopwright.engine.result.Lateness.Whereabouts;
import org.shopwright.engine.result.Schedule;

/** Says where the people and tools were that a step had to wait or pause for. */
record AbsenceText(Schedule schedule, StaffNames names) {
  private static final int MOST_NAMES = 3;
  private static final int MOST_BUSY = 5;

  /** "a welder", or "a setter for the changeover on Mill". */
  String wanted(ResourceWait wait, int machine) {
    String name = schedule.problem().machines().get(machine).name();
    return names.wanted(wait.demand())
        + (wait.forChangeover() ? " for the changeover on " + name : "");
  }

  /** "Ann is on SO-12, Bob is off shift". */
  String whereabouts(ResourceWait wait) {
    List<String> clauses = new ArrayList<>();
    Map<String, List<String>> alike = new LinkedHashMap<>();
    int busy = 0;
    for (Whereabouts it : wait.candidates()) {
      if (StaffNames.isShared(names.resource(it.resource())) && it.onShift() > 0) {
        clauses.add(shared(it));
      } else if (it.jobs().isEmpty()) {
        alike.computeIfAbsent(idle(it), key -> new ArrayList<>()).add(names.subject(it.resource()));
      } else if (++busy <= MOST_BUSY) {
        clauses.add(names.subject(it.resource()) + " is on " + jobs(it));
      }
    }
    if (busy > MOST_BUSY) {
      clauses.add(busy - MOST_BUSY + (busy == MOST_BUSY + 1 ? " more is busy" : " more are busy"));
    }
    alike.forEach((state, who) -> clauses.add(are(who, state)));
    // After a mere comma, the next names would read as more jobs.
    boolean hasLists = clauses.stream().anyMatch(it -> it.contains(", ") || it.contains(" and "));
    return String.join(hasLists ? "; " : ", ", clauses);
  }

  /** "Ann is off shift", if a step pauses for its people or tools while its machine could work. */
  Optional<String> pausedFor(int operation) {
    List<Involvement> attending = Involvement.of(schedule, operation);
    List<Interval> stretches =
        attending.isEmpty() ? List.of() : Timing.stretches(schedule, operation);
    Set<String> absent = new LinkedHashSet<>();
    boolean crew = false;
    long done = 0;
    for (int i = 1; i < stretches.size(); i++) {
      done += stretches.get(i - 1).length();
      for (Interval open :
          machineTime(operation)
              .stretchesBetween(stretches.get(i - 1).end(), stretches.get(i).start())) {
        for (Involvement it : attending) {
          if (it.first().orElse(Long.MAX_VALUE) > done && isOffShift(it, open.start())) {
            absent.add(names.subject(it.resource()));
            crew |= it.units() > 1;
          }
        }
      }
    }
    String state = crew ? "off shift or short of hands" : "off shift";
    return absent.isEmpty() ? Optional.empty() : Optional.of(are(List.copyOf(absent), state));
  }

  /** Whether a step's machine is closed at some time between two moments, downtime apart. */
  boolean machineCloses(int operation, long from, long to) {
    WorkingTime time = machineTime(operation);
    return time.workBetween(from, to) + time.downtimeBetween(from, to) < to - from;
  }

  private boolean isOffShift(Involvement involvement, long at) {
    return names.resource(involvement.resource()).capacities().stream()
            .filter(
                it ->
                    it.workingTime().worksAt(at)
                        || it.workingTime().downtimeBetween(at, at + 1) > 0)
            .mapToLong(Capacity::units)
            .sum()
        < involvement.units();
  }

  private WorkingTime machineTime(int operation) {
    return schedule.problem().machines().get(schedule.machine(operation)).workingTime();
  }

  private String shared(Whereabouts it) {
    String has =
        names.resource(it.resource()).isTool()
            ? "there are " + it.onShift() + " of " + names.name(it.resource())
            : names.subject(it.resource()) + " has " + it.onShift() + " on shift";
    return it.jobs().isEmpty() ? has : has + ", busy with " + jobs(it);
  }

  private String idle(Whereabouts it) {
    if (it.onShift() > 0) {
      return "not free for long enough";
    }
    return it.down() ? names.down(it.resource()) : "off shift";
  }

  private String jobs(Whereabouts it) {
    List<String> jobs =
        it.jobs().stream().sorted().map(job -> schedule.problem().jobs().get(job).name()).toList();
    return jobs.size() < Part.MAX_JOBS
        ? Phrasing.list(jobs, MOST_NAMES)
        : String.join(", ", jobs.subList(0, MOST_NAMES)) + " and others";
  }

  private static String are(List<String> who, String state) {
    return Phrasing.list(who, MOST_NAMES) + (who.size() == 1 ? " is " : " are ") + state;
  }
}
