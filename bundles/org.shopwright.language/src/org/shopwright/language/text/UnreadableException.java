package org.shopwright.language.text;

import java.io.IOException;
import org.shopwright.language.problems.Code;
import org.shopwright.report.Finding;
import org.shopwright.report.Severity;
import org.shopwright.report.SourceId;

/** A file cannot be taken as text. The message is one line for the user, without the path. */
public final class UnreadableException extends IOException {
  private static final long serialVersionUID = 1;

  private final Code code;

  public UnreadableException(Code code, String message) {
    super(message);
    this.code = code;
  }

  public Code code() {
    return code;
  }

  /** The same as a finding at the beginning of the file. */
  public Finding finding(SourceId source) {
    return Finding.about(source, Severity.ERROR, code.id(), getMessage());
  }
}
