package org.shopwright.engine.internal.search.construction;

import java.util.Arrays;
import org.shopwright.engine.internal.support.SplitMix64;

/**
 * The settings of a priced dispatch. It is immutable, and its numbers are ratios, so they suit any
 * unit of time. The first values are typical of what tuning ends with; each shop tunes its own.
 */
public final class PricedRule {
  /** The settings that concern the whole shop. */
  enum Setting {
    /** The logarithm of the slack, in mean steps, that makes a job 2.7 times less urgent. */
    LOOKAHEAD(1.2, 0.5),
    /** A job's slack is the time to its due date, less this multiple of the work that is left. */
    LEAD_FACTOR(1.3, 0.5),
    /** The logarithm of what one mean step of lost time counts against a job's urgency. */
    LOST_TIME(2.5, 0.5),
    /** A group's price is its load, as a share of the highest, to this power. */
    PRICE_POWER(3.5, 1.2),
    /** Lost time counts by the same share, to this power. */
    LOST_TIME_POWER(0.8, 0.5),
    /** How much a short step is preferred, as the power of its duration. */
    SHORT_FIRST(0.1, 0.1),
    /** The logarithm of what a planned start that is one mean step later counts against it. */
    PLAN(-2, 0.5);

    final double first;
    final double stride;

    Setting(double first, double stride) {
      this.first = first;
      this.stride = stride;
    }
  }

  private static final Setting[] SETTINGS = Setting.values();

  /** A group's own factors change by about a half or a double at a time. */
  private static final double GROUP_STRIDE = 0.7;

  /** The settings, then for each group the logarithms of its own two factors. */
  private final double[] values;

  /** Returns the rule from which tuning starts, for so many groups of machines. */
  public static PricedRule first(int groups) {
    double[] values = new double[SETTINGS.length + 2 * groups];
    Arrays.stream(SETTINGS).forEach(setting -> values[setting.ordinal()] = setting.first);
    return new PricedRule(values);
  }

  private PricedRule(double[] values) {
    this.values = values;
  }

  /** Returns this rule with one of its settings changed, or else two factors of single groups. */
  public PricedRule varied(boolean wholeShop, SplitMix64 random) {
    double[] changed = values.clone();
    if (wholeShop) {
      Setting setting = SETTINGS[random.below(SETTINGS.length)];
      changed[setting.ordinal()] += setting.stride * random.bell();
    }
    for (int i = 0; i < 2 && !wholeShop; i++) {
      int factor = SETTINGS.length + random.below(values.length - SETTINGS.length);
      changed[factor] += GROUP_STRIDE * random.bell();
    }
    return new PricedRule(changed);
  }

  double get(Setting setting) {
    return values[setting.ordinal()];
  }

  double priceFactor(int group) {
    return StrictMath.exp(values[SETTINGS.length + 2 * group]);
  }

  double lostTimeFactor(int group) {
    return StrictMath.exp(get(Setting.LOST_TIME) + values[SETTINGS.length + 2 * group + 1]);
  }
}
