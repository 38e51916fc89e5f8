package org.shopwright.language.scenarios;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.shopwright.language.model.Declarations;
import org.shopwright.language.model.Spans;
import org.shopwright.language.problems.Code;
import org.shopwright.language.shop.GroupDeclaration;
import org.shopwright.language.shop.GroupMember;
import org.shopwright.language.shop.Named;
import org.shopwright.language.shop.RemovalSubject;
import org.shopwright.language.shop.Station;
import org.shopwright.language.text.Names;
import org.shopwright.language.validation.FindingCollector;
import org.shopwright.language.validation.Suggestions;
import org.shopwright.report.Severity;

/** What the names after a scenario's {@code without} stand for. A group stands for its members. */
final class RemovedNames {
  private final Map<String, Named> jobsByName = new LinkedHashMap<>();
  private final Map<String, Named> stationsByName = new LinkedHashMap<>();
  private final Map<Named, RemovalSubject> removed = new LinkedHashMap<>();
  private final ShopCopy copy;
  private final FindingCollector findings;

  RemovedNames(
      List<RemovalSubject> subjects,
      Declarations folded,
      ShopCopy copy,
      FindingCollector findings) {
    this.copy = copy;
    this.findings = findings;
    folded.jobs().forEach(job -> jobsByName.putIfAbsent(job.getName(), job));
    folded.stations().forEach(station -> stationsByName.putIfAbsent(station.getName(), station));
    Suggestions suggestions = new Suggestions();
    subjects.stream().filter(it -> it.getRemoved() != null).forEach(it -> resolve(it, suggestions));
  }

  boolean has(@Nullable Named named) {
    return named != null && removed.containsKey(named);
  }

  /** Whether a name stands for nothing but what is removed. */
  boolean hasAllOf(@Nullable Station station) {
    return station instanceof GroupDeclaration group
        ? !group.getMembers().isEmpty()
            && group.getMembers().stream().allMatch(it -> has(it.getMember()))
        : has(station);
  }

  /** Reports on the name that takes away a station, or the first member of a group. */
  void stillNeeded(Station station, String message) {
    Station first =
        station instanceof GroupDeclaration group ? group.getMembers().get(0).getMember() : station;
    error(Code.STILL_NEEDED, removed.get(first), message);
  }

  private void resolve(RemovalSubject subject, Suggestions suggestions) {
    String name = subject.getRemoved();
    Named job = jobsByName.get(name);
    Named station = stationsByName.get(name);
    Named found = job == null ? station : job;
    if (found == null) {
      List<String> known =
          Stream.concat(jobsByName.keySet().stream(), stationsByName.keySet().stream())
              .filter(Objects::nonNull)
              .toList();
      error(
          Code.UNKNOWN_NAME,
          subject,
          "There is no job, machine, person or tool named %s. %s"
              .formatted(
                  Names.shown(name),
                  suggestions.about(name, known).orElse("Correct the name, or take it out.")));
    } else if (job != null && station != null) {
      error(
          Code.INVALID_SCENARIO,
          subject,
          "%s is the name of a job, and also of a machine, person or tool. Rename one of the two."
              .formatted(Names.shown(name)));
    } else if (copy.isOwn(found)) {
      error(
          Code.INVALID_SCENARIO,
          subject,
          "This scenario both declares and removes %s. To replace it, the declaration is enough."
              .formatted(Names.shown(name)));
    } else if (found instanceof GroupDeclaration group) {
      group.getMembers().stream()
          .map(GroupMember::getMember)
          .filter(Objects::nonNull)
          .forEach(member -> removed.putIfAbsent(member, subject));
    } else {
      removed.putIfAbsent(found, subject);
    }
  }

  private void error(Code code, RemovalSubject subject, String message) {
    findings.add(Severity.ERROR, code, Spans.of(subject), message);
  }
}
