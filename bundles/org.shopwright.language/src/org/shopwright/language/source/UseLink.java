package org.shopwright.language.source;

import java.util.Optional;
import org.shopwright.language.problems.Code;
import org.shopwright.report.SourceId;

/**
 * Where a {@code use} leads.
 *
 * @param user the file in which it stands
 * @param path as it is written there
 * @param target the file; empty if the path names none that may be read
 * @param fault why that file is not among the sources
 */
public record UseLink(
    SourceId user, String path, Optional<SourceId> target, Optional<UseFault> fault) {
  /** The error that belongs on the {@code use}. */
  public record UseFault(Code code, String message) {}
}
