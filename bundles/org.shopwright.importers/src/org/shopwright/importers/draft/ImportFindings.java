package org.shopwright.importers.draft;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.shopwright.report.Finding;
import org.shopwright.report.Severity;
import org.shopwright.report.SourceId;

/** Collects an import's findings, and drops repeats. */
public final class ImportFindings {
  private static final int MOST_ERRORS = 20;

  private final List<Note> findings = new ArrayList<>();
  private final Set<String> causes = new HashSet<>();
  private int errors;

  private record Note(CellPosition place, Severity severity, ImportCode code, String message) {}

  /** Adds an error, unless its cause was reported already or the limit is reached. */
  public void error(ImportException refusal) {
    if (!isFull() && causes.add(refusal.sharedCause())) {
      findings.add(
          new Note(
              refusal.place(),
              Severity.ERROR,
              refusal.code(),
              String.valueOf(refusal.getMessage())));
      errors++;
      if (isFull()) {
        info(ImportCode.BAD_ROW, refusal.place(), "stopped after " + MOST_ERRORS + " errors");
      }
    }
  }

  /** Adds a warning. */
  public void warning(ImportCode code, CellPosition place, String message) {
    findings.add(new Note(place, Severity.WARNING, code, message));
  }

  /** Warns of a likely reading, unless one on this topic has been given. */
  public void assume(String topic, CellPosition place, Supplier<String> message) {
    if (isFirst(topic)) {
      warning(ImportCode.ASSUMED, place, message.get());
    }
  }

  /** Does a piece of work, and notes its refusal so that the next piece can be tried. */
  public void attempt(Runnable work) {
    try {
      if (!isFull()) {
        work.run();
      }
    } catch (ImportException refusal) {
      error(refusal);
    }
  }

  /** Adds a remark. */
  public void info(ImportCode code, CellPosition place, String message) {
    findings.add(new Note(place, Severity.INFO, code, message));
  }

  /** Is true only the first time that it is asked about a topic. */
  public boolean isFirst(String topic) {
    return causes.add(topic);
  }

  /** Whether the import has failed. */
  public boolean hasErrors() {
    return errors > 0;
  }

  /** Whether the limit of errors is reached, so that reading can stop. */
  public boolean isFull() {
    return errors >= MOST_ERRORS;
  }

  /** Those in one file, in the order in which they were found. The first file has the unplaced. */
  public List<Finding> findings(int file, SourceId source) {
    return findings.stream()
        .filter(note -> note.place.fileOr(0) == file)
        .map(note -> note.place.finding(source, note.severity, note.code.id(), note.message))
        .toList();
  }
}
