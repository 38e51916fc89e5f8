package org.shopwright.ide.advice;

import java.util.Optional;
import org.shopwright.ide.data.EditRefusedException;

/**
 * An order that a customer asks for.
 *
 * @param routing the name of what it makes
 * @param name the order's name; without one it is called "New order"
 * @param release when it could start, as a user typed it; without it, now
 */
public record OrderRequest(
    String routing, long quantity, Optional<String> name, Optional<String> release) {
  /** For an order that has no name yet, and could start now. */
  public OrderRequest(String routing, long quantity) {
    this(routing, quantity, Optional.empty(), Optional.empty());
  }

  /** From what a user typed. An empty name or release is none. */
  public static OrderRequest typed(String routing, String quantity, String name, String release)
      throws EditRefusedException {
    if (!quantity.strip().matches("0*[1-9]\\d{0,17}")) {
      throw new EditRefusedException("The quantity must be a whole number of pieces, such as 20.");
    }
    return new OrderRequest(
        routing,
        Long.parseLong(quantity.strip()),
        Optional.of(name.strip()).filter(it -> !it.isEmpty()),
        Optional.of(release.strip()).filter(it -> !it.isEmpty()));
  }
}
