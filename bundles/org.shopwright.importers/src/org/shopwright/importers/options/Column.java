package org.shopwright.importers.options;

import java.util.Locale;

/** What a spreadsheet's column can mean. */
public enum Column {
  JOB,
  MACHINE,
  DURATION,
  UNIT,
  SEQUENCE,
  STEP,
  DUE,
  RELEASE,
  WEIGHT,
  QUANTITY,
  PER_PIECE,
  SETUP,
  FAMILY,
  OPERATOR,
  TOOL,
  PRODUCT,
  ROUTE,
  RATE,
  LOAD,
  AFTER,
  STATUS,
  MADE,
  STARTED,
  FINISHED,
  FROM,
  TO,
  DAYS,
  SHIFT,
  SKILL,
  GROUP,
  COUNT;

  /** The word for it in {@code --column} and in messages, such as {@code per-piece}. */
  public String id() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
