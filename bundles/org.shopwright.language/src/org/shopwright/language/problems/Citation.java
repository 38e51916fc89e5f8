package org.shopwright.language.problems;

/**
 * How messages cite the eleven constraints of the paper that the model comes from. A number alone
 * would tell a planner nothing, so each has its source, and its rule unless the message states it.
 */
public final class Citation {
  private static final String SOURCE = " of Zhang's job shop model";

  public static final String KNOWN =
      "(constraint 1" + SOURCE + ": names, steps and times are known)";
  public static final String CHAIN = "(constraint 2" + SOURCE + ": steps form one chain)";
  public static final String JOB_AT_ONCE = "(constraint 3" + SOURCE + ")";
  public static final String MACHINE_AT_ONCE = "(constraint 4 and constraint 11" + SOURCE + ")";
  public static final String OWN_MACHINE =
      "(constraint 5" + SOURCE + ": a step runs once, on one of its machines)";
  public static final String ONE_VISIT =
      "(constraint 6" + SOURCE + ": a job visits a machine once)";
  public static final String UNBROKEN =
      "(constraint 7" + SOURCE + ": a step runs from start to end without a break)";
  public static final String NO_IDLING =
      "(constraint 8" + SOURCE + ": a step starts as soon as it can)";
  public static final String RELEASED =
      "(constraint 9" + SOURCE + ": no step starts before its release)";
  public static final String IN_ORDER =
      "(constraint 10" + SOURCE + ": a step starts after the one before it ends)";

  private Citation() {}
}
