package org.shopwright.report;

import java.util.Locale;

/** How much a {@link Finding} matters, gravest first. */
public enum Severity {
  ERROR,
  WARNING,
  INFO;

  /** The word that the command and JSON use. */
  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }
}
