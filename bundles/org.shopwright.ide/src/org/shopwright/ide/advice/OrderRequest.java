package org.shopwright.ide.advice;

import java.util.Optional;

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
}
