package org.shopwright.ide.data;

import java.util.List;
import org.shopwright.language.text.Span;

/**
 * An entry of the outline.
 *
 * @param span all of its text
 * @param nameSpan the part to select, which lies within {@code span}
 */
public record Symbol(
    String name, String detail, SymbolType kind, Span span, Span nameSpan, List<Symbol> children) {

  /** What the entry stands for. */
  public enum SymbolType {
    HEADER,
    CALENDAR,
    MACHINE,
    GROUP,
    RESOURCE,
    ROUTING,
    JOB,
    STEP,
    PLAN,
    PIN
  }

  public Symbol {
    children = List.copyOf(children);
  }
}
