package org.shopwright.engine.internal.baseline;

import org.shopwright.engine.problem.Goal;

/**
 * Weighs the value of one goal against the steps that are changed for it. Making good what a
 * disturbance has cost counts in full; doing better than the planner had accepted counts only in
 * part. So a small disturbance can pay for only a few changes.
 *
 * @param perChange what one changed step must gain
 * @param many a number of changes beyond which each must gain more
 * @param perExtra how much more
 * @param accepted the goal's value in the baseline
 * @param beyond the share, above 0, with which a gain below that value counts
 */
public record ChangePrice(
    double perChange, int many, double perExtra, double accepted, double beyond) {
  /** Changes cost nothing, and every gain counts. */
  public static final ChangePrice FREE = new ChangePrice(0, 0, 0, 0, 1);

  /** A change must gain this share of the goal's natural unit, such as one step of lateness… */
  private static final double OF_A_UNIT = 0.02;

  /** …and this share of what the baseline's value comes to for each step. */
  private static final double OF_THE_VALUE = 0.2;

  /** Beyond this share of the steps, or a handful in a small shop, changes are many… */
  private static final double MANY_SHARE = 0.099;

  private static final int FEWEST_MANY = 30;

  /**
   * …and, unless it holds loosely, to change one more in a hundred must gain so many hundredths of
   * the value.
   */
  private static final double EXTRA = 10;

  /** About this share of the tardiness that a disturbance brings is left after mending. */
  private static final double LEFT_AFTER_MENDING = 0.3;

  private static final double BEYOND = 0.2;

  /** A goal that only breaks ties gets next to nothing for a gain that nobody asked for. */
  private static final double BEYOND_IN_A_TIE = 0.001;

  /**
   * Returns the price of changes for one goal.
   *
   * @param firmness 1 as a rule, and more to hold more firmly
   * @param fitted the goal's value once the baseline has been fitted to the shop
   * @param leads whether no goal of higher rank has anything left to gain
   */
  public static ChangePrice of(
      BaselineMatch match, Goal goal, double firmness, long fitted, boolean leads) {
    double accepted = match.accepted(goal).orElse(fitted);
    double left = goal == Goal.MAKESPAN ? Math.max(0, accepted - match.problem.now()) : accepted;
    double perChange =
        OF_A_UNIT * GoalScale.unit(match.problem, goal) + OF_THE_VALUE * left / match.known.length;
    int many = (int) Math.max(FEWEST_MANY, MANY_SHARE * match.knownCount() / Math.sqrt(firmness));
    // A baseline without lateness would else let any lateness pay for changing everything.
    double lasting = goal == Goal.TARDINESS && !match.isMuchNew() ? LEFT_AFTER_MENDING * fitted : 0;
    double value = Math.max(Math.max(left, lasting), GoalScale.unit(match.problem, goal));
    double perExtra = firmness < 1 ? 0 : firmness * EXTRA * value / match.known.length;
    return new ChangePrice(
        firmness * perChange, many, perExtra, accepted, leads ? BEYOND : BEYOND_IN_A_TIE);
  }

  /** Returns this price with another gain that one change must bring. */
  public ChangePrice asking(double gain) {
    return new ChangePrice(gain, many, perExtra, accepted, beyond);
  }

  /** Returns this price with another share for gains below the baseline's value. */
  public ChangePrice countingBeyond(double share) {
    return new ChangePrice(perChange, many, perExtra, accepted, share);
  }

  /** Returns what so many changes must gain together. */
  public double of(int changes) {
    return perChange * changes + perExtra * Math.max(0, changes - many);
  }

  /** Returns by how much one change must lower such a value. */
  public double inValue(double value) {
    return value >= accepted ? perChange : perChange / beyond;
  }

  /** Returns what a value with so many changes comes to; the less the better. */
  public double charged(double value, int changes) {
    return counted(value) + of(changes);
  }

  /** Returns how far a value may rise if what it counts for may rise by so much. */
  public double allowedRise(double value, double allowance) {
    double counted = counted(value) + allowance;
    return (counted >= accepted ? counted : accepted + (counted - accepted) / beyond) - value;
  }

  private double counted(double value) {
    return value >= accepted ? value : accepted + beyond * (value - accepted);
  }
}
