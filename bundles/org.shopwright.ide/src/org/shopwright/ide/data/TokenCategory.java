package org.shopwright.ide.data;

/** What a {@link Token} is. */
public enum TokenCategory {
  KEYWORD,
  /** A number or a duration. */
  NUMBER,
  /** A date or a time of day. */
  DATE,
  COMMENT,
  /** Quoted text that is not known to be one of the names below. */
  STRING,
  MACHINE,
  GROUP,
  /** A person, a crew or a tool. */
  RESOURCE,
  CALENDAR,
  ROUTING,
  JOB,
  STEP,
  FAMILY
}
