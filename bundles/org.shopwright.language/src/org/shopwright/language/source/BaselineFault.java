package org.shopwright.language.source;

import java.util.stream.Stream;
import org.shopwright.language.problems.Code;
import org.shopwright.report.Finding;

/**
 * Why a shop's baseline is not used.
 *
 * @param reason completes "The baseline …"
 */
public record BaselineFault(Code code, String reason) {
  /** Without a plan to lose, the shop is scheduled afresh. A wrong file stops it. */
  public boolean isError() {
    return code == Code.INVALID_BASELINE || code == Code.FOREIGN_BASELINE;
  }

  /** Whether a finding tells of such a fault. */
  public static boolean isAboutBaseline(Finding finding) {
    return Stream.of(
            Code.MISSING_BASELINE,
            Code.INVALID_BASELINE,
            Code.FOREIGN_BASELINE,
            Code.OUTDATED_BASELINE)
        .anyMatch(code -> code.id().equals(finding.code()));
  }
}
