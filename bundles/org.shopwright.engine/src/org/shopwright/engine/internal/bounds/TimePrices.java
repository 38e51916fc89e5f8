package org.shopwright.engine.internal.bounds;

import java.util.Arrays;

/**
 * The price of working time on a pool of identical machines, period by period. Times are readings
 * of the machines' hour meter, and time past the last period is free.
 */
final class TimePrices {
  /** The demand that steers the prices is an average, in which the last round has this share. */
  private static final double LAST_ROUND = 0.2;

  /** By what share a price changes if demand is double or nil: boldly at first, then with care. */
  private static final double FIRST_STEP = 0.7;

  private static final double LAST_STEP = 0.04;

  /** Demand is spread over this share of the periods, since jagged prices lose by rounding. */
  private static final double FIRST_REACH = 0.08;

  private static final double LAST_REACH = 0.008;

  /** Prices change by factors, so one that fell to nothing could never rise again. */
  private static final double LOWEST_SHARE = 1e-6;

  /** The measured work of adjusting one price. */
  private static final int WORK_PER_PERIOD = 10;

  private final int machines;
  private final long period;
  private final double perPeriod;
  private final int periods;
  private final double lowest;
  private final double[] price;

  /** With {@link #price}, the line that gives the cost of all time up to a reading in a period. */
  private final double[] intercept;

  private final double[] booked;
  private final double[] excess;
  private final double[] smoothed;

  /** Starts with a price that falls evenly from {@code first} to nothing at the horizon. */
  TimePrices(int machines, long period, long horizon, double first) {
    this.machines = machines;
    this.period = period;
    perPeriod = 1.0 / period;
    periods = (int) (horizon / period);
    lowest = LOWEST_SHARE * first;
    price = new double[periods + 1];
    intercept = new double[periods + 1];
    booked = new double[periods];
    excess = new double[periods];
    smoothed = new double[periods];
    Arrays.setAll(price, i -> first * (periods - i) / Math.max(1, periods));
    integrate();
  }

  /** Returns what work costs that begins at a reading. */
  double cost(double from, double work) {
    return upTo(from + work) - upTo(from);
  }

  private double upTo(double meter) {
    int i = Math.min(periods, (int) (meter * perPeriod));
    return intercept[i] + price[i] * meter;
  }

  void book(long from, long work) {
    for (long i = from / period; i < periods && i * period < from + work; i++) {
      booked[(int) i] += Math.min(from + work, (i + 1) * period) - Math.max(from, i * period);
    }
  }

  /**
   * Returns the most that the work of any schedule can cost. Its starts are rounded down by less
   * than a period, so each instant counts at the higher of its own price and the one before.
   */
  double worth() {
    double sum = 0;
    for (int i = 0; i <= periods; i++) {
      sum += price[i] + (period - 1) * Math.max(price[i], price[Math.max(0, i - 1)]);
    }
    return sum * machines;
  }

  /**
   * Raises the prices where more was booked than there is, lowers them elsewhere, and clears the
   * bookings. Returns the work that it took.
   *
   * @param progress the share of the rounds that are over
   */
  long adjust(double progress) {
    double step = FIRST_STEP * StrictMath.pow(LAST_STEP / FIRST_STEP, progress);
    double reach = periods * FIRST_REACH * StrictMath.pow(LAST_REACH / FIRST_REACH, progress);
    double kept = reach / (reach + 1);
    double running = 0;
    double weight = 0;
    for (int i = 0; i < periods; i++) {
      excess[i] += LAST_ROUND * (booked[i] * perPeriod / machines - 1 - excess[i]);
      running = kept * running + excess[i];
      weight = kept * weight + 1;
      smoothed[i] = running / weight;
    }
    running = 0;
    weight = 0;
    for (int i = periods - 1; i >= 0; i--) {
      running = kept * running + smoothed[i];
      weight = kept * weight + 1;
      price[i] = Math.max(lowest, price[i] * (1 + step * Math.min(2, running / weight)));
    }
    Arrays.fill(booked, 0);
    integrate();
    return (long) WORK_PER_PERIOD * periods;
  }

  private void integrate() {
    double sum = 0;
    for (int i = 0; i <= periods; i++) {
      intercept[i] = sum - price[i] * i * period;
      sum += price[i] * period;
    }
  }
}
