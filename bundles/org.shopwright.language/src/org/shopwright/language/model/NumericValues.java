package org.shopwright.language.model;

import java.math.BigDecimal;
import java.time.Duration;
import org.jspecify.annotations.Nullable;
import org.shopwright.engine.problem.Capacity;
import org.shopwright.engine.problem.Problem;
import org.shopwright.language.problems.Code;
import org.shopwright.language.shop.CrewShift;
import org.shopwright.language.shop.FactLine;
import org.shopwright.language.shop.Header;
import org.shopwright.language.shop.JobDeclaration;
import org.shopwright.language.shop.MachineList;
import org.shopwright.language.shop.ResourceMention;
import org.shopwright.language.shop.Step;
import org.shopwright.language.shop.StepLine;
import org.shopwright.language.shop.StepOption;
import org.shopwright.language.text.ShopLimits;
import org.shopwright.report.TimeFormat;

/**
 * Reads quantities, capacities, weights, positions, seeds and the search's limit. Each method may
 * throw {@link InvalidValueException}.
 */
public final class NumericValues {
  private static final BigDecimal LONGEST_SEARCH = BigDecimal.valueOf(365 * TimeFormat.DAY);

  private static final int MOST_UNITS = 10_000;
  private static final int GREATEST_CAPACITY = 1_000_000;

  private NumericValues() {}

  /** How many units a mention of people or tools stands for. */
  public static int count(ResourceMention mention) {
    String text = mention.getCount();
    return text == null
        ? 1
        : (int) ValueParser.whole(text, "A number of people or tools", 1, MOST_UNITS);
  }

  public static int size(CrewShift shift) {
    return (int) ValueParser.whole(shift.getSize(), "A number of people", 1, MOST_UNITS);
  }

  /** A capacity as written; 1 where there is none. */
  public static int capacity(@Nullable String text) {
    if ("unlimited".equals(text)) {
      return Capacity.UNLIMITED;
    }
    return text == null ? 1 : (int) ValueParser.whole(text, "A capacity", 1, GREATEST_CAPACITY);
  }

  public static long pieces(JobDeclaration job) {
    String text = job.getQuantity();
    return text == null ? 1 : ValueParser.whole(text, "A quantity", 1, ShopLimits.MAX_TIME);
  }

  /** The pieces after {@code per}; 1 for any other time. */
  public static long loadSize(StepOption option) {
    String text = option.getLoadSize();
    return text == null ? 1 : ValueParser.whole(text, "The size of a load", 1, ShopLimits.MAX_TIME);
  }

  /** The pieces that a step hands on at a time; without {@code transfer}, more than any job has. */
  public static long transfer(Step step) {
    String text = step.getTransfer();
    return text == null
        ? Long.MAX_VALUE
        : ValueParser.whole(text, "A transfer lot", 1, ShopLimits.MAX_TIME);
  }

  /** The pieces after {@code batch}, which must be written. */
  public static long batch(MachineList list) {
    return ValueParser.whole(list.getBatch(), "A batch", 1, ShopLimits.MAX_TIME);
  }

  public static long weight(JobDeclaration job) {
    String text = job.getWeight();
    return text == null ? 1 : ValueParser.whole(text, "A weight", 0, Problem.MAX_WEIGHT);
  }

  /** The position, from 1, by which a line names its step. */
  public static int position(StepLine line) {
    return (int)
        ValueParser.whole(line.getPosition(), "A step's position", 1, ShopLimits.MAX_OPERATIONS);
  }

  /** The pieces that a line says are made. */
  public static long made(FactLine line) {
    return ValueParser.whole(line.getMade(), "A number of pieces", 0, ShopLimits.MAX_TIME);
  }

  public static long seed(Header header) {
    return ValueParser.whole(header.getSeed(), "A seed", Long.MIN_VALUE, Long.MAX_VALUE);
  }

  /** The search's time. It runs on the real clock, so a plain number is seconds in any shop. */
  public static Duration limit(Header header) {
    BigDecimal seconds = ValueParser.amount(header.getLimit());
    if (seconds.signum() < 0 || seconds.compareTo(LONGEST_SEARCH) > 0) {
      throw new InvalidValueException(
          Code.INVALID_TIME, header.getLimit(), "A search's limit is from 0s to 365d, not %s.");
    }
    return Duration.ofNanos(seconds.movePointRight(9).longValue());
  }
}
