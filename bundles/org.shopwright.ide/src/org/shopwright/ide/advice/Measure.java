package org.shopwright.ide.advice;

import java.util.List;

/**
 * Something that a planner could do.
 *
 * @param name a few words, to name its scenario
 * @param cost what it takes, as the beginning of a sentence
 * @param declarations what its scenario holds
 */
record Measure(Effort effort, String name, String cost, List<String> declarations) {
  /** The kinds of measure, the least trouble first. */
  enum Effort {
    TRANSFER_LOT,
    MOVED_STOP,
    OVERTIME,

    FURTHER_SHIFT,
    FURTHER_PERSON,
    FURTHER_MACHINE,
    SLIPPED_ORDER
  }

  Measure {
    declarations = List.copyOf(declarations);
  }

  String scenario(String title) {
    return ScenarioText.of(title, declarations);
  }
}
