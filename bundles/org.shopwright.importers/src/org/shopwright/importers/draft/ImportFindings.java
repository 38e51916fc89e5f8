package org.shopwright.importers.draft;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.shopwright.report.Finding;
import org.shopwright.report.Severity;
import org.shopwright.report.SourceId;

/** Collects an import's findings, and drops repeats. */
public final class ImportFindings {
  private static final int MOST_ERRORS = 20;

  private final SourceId source;
  private final List<Finding> findings = new ArrayList<>();
  private final Set<String> causes = new HashSet<>();
  private int errors;

  public ImportFindings(SourceId source) {
    this.source = source;
  }

  /** Adds an error, unless its cause was reported already or the limit is reached. */
  public void error(ImportException refusal) {
    if (!isFull() && causes.add(refusal.sharedCause())) {
      findings.add(refusal.finding(source));
      errors++;
      if (isFull()) {
        info(ImportCode.BAD_ROW, refusal.place(), "stopped after " + MOST_ERRORS + " errors");
      }
    }
  }

  /** Adds a warning. */
  public void warning(ImportCode code, CellPosition place, String message) {
    findings.add(place.finding(source, Severity.WARNING, code.id(), message));
  }

  /** Adds a remark. */
  public void info(ImportCode code, CellPosition place, String message) {
    findings.add(place.finding(source, Severity.INFO, code.id(), message));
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

  /** Everything, in the order in which it was found. */
  public List<Finding> findings() {
    return List.copyOf(findings);
  }
}
