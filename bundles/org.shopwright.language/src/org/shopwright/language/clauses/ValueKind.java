package org.shopwright.language.clauses;

/** What follows a keyword. */
public enum ValueKind {
  /** The keyword stands alone. */
  NONE(""),
  /** A value that needs no shared treatment; its clause describes it. */
  OTHER(""),
  NAME("a name"),
  /** A family is a free name: nothing declares it. */
  FAMILY("the name of a family"),
  WHOLE_NUMBER("a whole number"),
  PIECES("a number of pieces"),
  /** Seconds on the computer's clock, whichever units the shop uses. */
  REAL_TIME("a duration, such as 10s"),
  DURATION("a duration, such as 3 or 10min"),
  MOMENT("a time, such as 12, 8h or 2027-03-17 14:00"),
  /** A moment that must be written as a date. */
  DATE("a date, such as 2027-03-15 or 2027-03-15 06:00"),
  /** The date from which the shop's times count. */
  START_DATE(DATE.description);

  private final String description;

  ValueKind(String description) {
    this.description = description;
  }

  String description() {
    return description;
  }

  /** Whether it counts in the shop's units. Every such value is checked for its units and sign. */
  public boolean isShopTime() {
    return this == DURATION || this == MOMENT || this == DATE;
  }

  public boolean takesDate() {
    return this == MOMENT || this == DATE || this == START_DATE;
  }
}
