package org.shopwright.importers;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.shopwright.importers.options.Choices;
import org.shopwright.report.Finding;

/**
 * The outcome of an import.
 *
 * @param text the formatted {@code .shop} text, or null if a finding is an error
 * @param findings errors and notes; the line is the file's row, and the column counts cells
 * @param choices what the file offers to choose from, also after an error
 */
public record ImportResult(@Nullable String text, List<Finding> findings, Choices choices) {

  /** Copies the list. */
  public ImportResult {
    findings = List.copyOf(findings);
  }
}
