package org.shopwright.cli;

import java.util.List;
import org.shopwright.report.Finding;
import org.shopwright.report.Severity;

/** The command's exit codes. */
final class ExitStatus {
  static final int DONE = 0;
  static final int ERRORS = 1;
  static final int USAGE = 2;

  private ExitStatus() {}

  static int of(List<Finding> findings, boolean strict) {
    boolean failed =
        findings.stream()
            .map(Finding::severity)
            .anyMatch(
                severity -> severity == Severity.ERROR || strict && severity == Severity.WARNING);
    return failed ? ERRORS : DONE;
  }
}
