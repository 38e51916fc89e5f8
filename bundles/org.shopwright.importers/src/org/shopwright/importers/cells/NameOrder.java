package org.shopwright.importers.cells;

/** Sorts names as people do: M2 before M10, in any locale. */
public final class NameOrder {
  private NameOrder() {}

  public static int compare(String left, String right) {
    int l = 0;
    int r = 0;
    while (l < left.length() && r < right.length()) {
      int leftDigits = digits(left, l);
      int rightDigits = digits(right, r);
      boolean numbers = leftDigits > 0 && rightDigits > 0;
      if (numbers && leftDigits != rightDigits) {
        return leftDigits - rightDigits;
      }
      for (int count = numbers ? leftDigits : 1; count > 0; count--) {
        int order =
            Character.toLowerCase(left.charAt(l++)) - Character.toLowerCase(right.charAt(r++));
        if (order != 0) {
          return order;
        }
      }
    }
    return left.length() != right.length() ? left.length() - right.length() : left.compareTo(right);
  }

  private static int digits(String text, int from) {
    int end = from;
    while (end < text.length() && text.charAt(end) >= '0' && text.charAt(end) <= '9') {
      end++;
    }
    return end - from;
  }
}
