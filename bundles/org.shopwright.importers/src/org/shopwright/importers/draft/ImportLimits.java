package org.shopwright.importers.draft;

import org.shopwright.language.text.ShopLimits;

/** What keeps an import quick and within a small heap. */
public final class ImportLimits {
  /** The most operations, and the most machines. */
  public static final int OPERATIONS = ShopLimits.MAX_OPERATIONS;

  /** The largest time. */
  public static final long TIME = ShopLimits.MAX_TIME;

  /** The most cells of a table, counting the empty ones before a row's last. */
  public static final int CELLS = 12_000_000;

  /** The most columns, as in Excel. */
  public static final int COLUMNS = 16_384;

  /** The most that a workbook may unpack to. */
  public static final int UNPACKED_MIB = 256;

  private ImportLimits() {}

  /** Refuses more than {@code limit} of {@code what}. */
  public static void require(long count, long limit, String what, CellPosition place) {
    if (count > limit) {
      throw new ImportException(ImportCode.LIMIT_EXCEEDED, place, pastLimit(limit, what));
    }
  }

  public static String pastLimit(long limit, String what) {
    return "the file is past the limit of " + ShopLimits.grouped(limit) + " " + what;
  }
}
