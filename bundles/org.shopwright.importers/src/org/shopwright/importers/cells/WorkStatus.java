package org.shopwright.importers.cells;

import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** How far a job or a step has come, in the words that exports use. */
public enum WorkStatus {
  WAITING(
      "open|planned|released|new|pending|waiting|ready|not started|queued|in queue|scheduled"
          + "|unscheduled|created|firm|firmed|to ?do|backlog|rel|crtd|no|false|0 ?%"),
  STARTED(
      "started|running|in progress|in process|inprogress|in production|in work|wip|processing"
          + "|ongoing|under way"),
  STOPPED(
      "stopped|paused|interrupted|suspended|partial|partially (done|completed?|confirmed)|pcnf"),
  DONE("done|finished|completed?|closed|shipped|delivered|cnf|teco|yes|true|100 ?%"),
  CANCELLED("cancell?ed|deleted|void");

  private final Pattern words;

  WorkStatus(String words) {
    this.words = Pattern.compile(words);
  }

  /** The status that a cell names. In a column such as "Done", a tick is one too. */
  public static Optional<WorkStatus> of(Cell cell) {
    String value = cell.value().replaceAll("[_-]", " ");
    boolean asksIfDone = cell.field().title().key().matches("done|completed|finished");
    if (value.matches("[x✓✔yn01]|yes|no|true|false")) {
      return asksIfDone
          ? Optional.of(value.matches("n|no|0|false") ? WAITING : DONE)
          : Optional.empty();
    }
    return Stream.of(values()).filter(status -> status.words.matcher(value).matches()).findFirst();
  }
}
