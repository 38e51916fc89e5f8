package org.shopwright.language.problems;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;

/** Every kind of finding. Once released, a code keeps its {@link #id} and its meaning. */
public enum Code {
  UNREADABLE_FILE,
  LIMIT_EXCEEDED,
  TOO_MANY_PROBLEMS,
  REPORT_NOT_WRITTEN,

  SYNTAX,
  MISSPELT_KEYWORD,
  RESERVED_WORD,
  NEEDS_QUOTES,
  REPEATED_CLAUSE,

  UNKNOWN_MACHINE,
  UNKNOWN_CALENDAR,
  UNKNOWN_ROUTING,
  UNKNOWN_JOB,
  UNKNOWN_STEP,
  UNKNOWN_FAMILY,
  DUPLICATE_NAME,
  EMPTY_NAME,

  INVALID_NUMBER,
  INVALID_TIME,
  NEGATIVE_TIME,
  INVALID_DATE,
  MIXED_TIME,
  NEEDS_START,
  BACKWARDS_INTERVAL,

  NO_WORKING_TIME,
  EMPTY_GROUP,
  REPEATED_MACHINE,
  NO_JOBS,
  NO_STEPS,
  STEPS_AND_ROUTING,
  NO_EFFECT,
  REENTRY,
  CIRCULAR_AFTER,
  NONSTOP_TOO_LONG,
  LAG_TOO_SHORT,
  LAG_NEVER_FITS,
  LAG_NOT_MET,
  DUE_TOO_EARLY,
  LATE_JOB,

  PIN_WITHOUT_START,
  JOB_OVERLAP,
  MACHINE_OVERLAP,
  WRONG_MACHINE,
  PLANNED_TWICE,
  WRONG_END,
  NEEDLESS_IDLE,
  BEFORE_RELEASE,
  OUT_OF_ORDER,
  LAG_EXCEEDED,
  STARTS_WHEN_CLOSED,
  NONSTOP_PAUSED,
  CHANGEOVER_TOO_SHORT,
  NO_ROOM_BEFORE_PIN,
  PIN_NOT_MET,
  RULES_CONFLICT,
  BEFORE_NOW,
  MACHINE_STILL_RUNNING,
  RESUMED_TOO_SOON,
  RESUMED_TOO_LATE,
  OUT_OF_WORKING_TIME,

  UNKNOWN_ZONE,
  NEEDS_NOW,
  AFTER_NOW,
  INVALID_PROGRESS,
  CONFLICTING_PROGRESS,
  TOO_MANY_PIECES,
  ASSUMED_MACHINE,
  UNLISTED_MACHINE,
  OVERRUN,
  UNCOUNTED_WORK,

  MISSING_BASELINE,
  INVALID_BASELINE,
  FOREIGN_BASELINE,
  OUTDATED_BASELINE,

  CIRCULAR_USE,
  INVALID_OPTION,
  CONFLICTING_DEFAULTS,
  NOT_IN_EXPORT,
  OVERTAKEN_PROGRESS,
  ERROR_IN_USED_FILE,
  UNKNOWN_RESOURCE,
  NOT_A_MACHINE,
  NOT_A_RESOURCE,
  MISSING_WITH,
  MIXED_GROUP,
  INVALID_CAPACITY,
  NEEDED_TWICE,
  TOO_FEW_RESOURCES,
  NEVER_ON_SHIFT,
  NEVER_TOGETHER,
  WRONG_RESOURCES,
  RESOURCE_OFF_SHIFT,
  RESOURCE_OVERLAP,
  MACHINE_OVER_CAPACITY,
  CHANGEOVER_NOT_STAFFED,

  DEADLINE_IMPOSSIBLE,
  DEADLINE_NOT_MET,
  FORBIDDEN_CHANGEOVER,
  CHANGEOVER_NOT_AVOIDED,
  LOT_NOT_READY,
  LOAD_TOO_FULL,

  INVALID_SCENARIO,
  UNKNOWN_NAME,
  STILL_NEEDED;

  private static final Set<Code> LACKS_SOMETHING =
      EnumSet.of(
          UNKNOWN_MACHINE,
          UNKNOWN_CALENDAR,
          UNKNOWN_ROUTING,
          UNKNOWN_JOB,
          UNKNOWN_RESOURCE,
          NEEDS_START,
          NEEDS_NOW);

  private final String id = name().toLowerCase(Locale.ROOT).replace('_', '-');

  /** The code as findings carry it, such as {@code late-job}. */
  public String id() {
    return id;
  }

  public static Optional<Code> of(String id) {
    return Arrays.stream(values()).filter(code -> code.id.equals(id)).findAny();
  }

  /** Whether another file could mend a finding of this code, by declaring what it lacks. */
  public static boolean isAboutSomethingMissing(String id) {
    return of(id).filter(LACKS_SOMETHING::contains).isPresent();
  }
}
