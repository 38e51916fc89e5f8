package org.shopwright.language.model;

import java.math.BigDecimal;
import java.math.RoundingMode;
import org.shopwright.language.text.ShopLimits;

/**
 * The working time of one of a step's options. Each result is rounded up, and is {@link
 * Long#MAX_VALUE} where it is past the limit for times.
 *
 * @param rate the time for each load begun
 * @param loadSize the pieces of a load; 1 for a time per piece
 */
public record StepTime(long fixed, BigDecimal rate, long loadSize) {
  /** The fixed part, and the time for so many pieces. */
  public long total(long pieces) {
    long variable = variable(pieces);
    return variable > ShopLimits.MAX_TIME - fixed ? Long.MAX_VALUE : fixed + variable;
  }

  /** The time for so many pieces, without the fixed part. */
  public long variable(long pieces) {
    BigDecimal time =
        rate.multiply(BigDecimal.valueOf(loads(pieces))).setScale(0, RoundingMode.CEILING);
    return time.abs().compareTo(BigDecimal.valueOf(ShopLimits.MAX_TIME)) > 0
        ? Long.MAX_VALUE
        : time.longValueExact();
  }

  public long loads(long pieces) {
    return (pieces + loadSize - 1) / loadSize;
  }
}
