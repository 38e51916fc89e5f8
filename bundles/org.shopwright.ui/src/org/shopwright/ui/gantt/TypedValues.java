package org.shopwright.ui.gantt;

import java.util.OptionalLong;
import org.shopwright.ide.data.EditRefusedException;
import org.shopwright.language.Analysis;
import org.shopwright.language.model.InvalidValueException;
import org.shopwright.language.model.ValueParser;

/** Reads what is typed into a dialog by the rules of the shop's own file. */
record TypedValues(Analysis analysis) {

  long now() {
    return analysis.times().present();
  }

  String text(long moment) {
    return analysis.timeFormat().exactMoment(moment);
  }

  long moment(String typed) throws EditRefusedException {
    return momentAfter(now(), typed);
  }

  /** Also takes a time of day on the date of {@code origin}, or "+2h" for so long after it. */
  long momentAfter(long origin, String typed) throws EditRefusedException {
    if (typed.startsWith("+")) {
      return origin + duration(typed.substring(1).strip());
    }
    try {
      return analysis.times().momentOn(origin, typed);
    } catch (InvalidValueException refusal) {
      throw new EditRefusedException(refusal.getMessage());
    }
  }

  /** A moment that has come; empty if nothing is typed. */
  OptionalLong past(String typed) throws EditRefusedException {
    if (typed.isEmpty()) {
      return OptionalLong.empty();
    }
    long moment = moment(typed);
    if (moment > now()) {
      throw new EditRefusedException("That is after now, " + text(now()) + ".");
    }
    return OptionalLong.of(moment);
  }

  long duration(String typed) throws EditRefusedException {
    try {
      if (!ValueParser.isDate(typed)) {
        return analysis.times().moment(typed);
      }
    } catch (InvalidValueException refusal) {
      throw noDuration();
    }
    throw noDuration();
  }

  /** A number of pieces; empty if nothing is typed. */
  static OptionalLong pieces(String typed, long most) throws EditRefusedException {
    if (typed.isEmpty()) {
      return OptionalLong.empty();
    }
    if (!typed.matches("\\d{1,18}") || Long.parseLong(typed) > most) {
      throw new EditRefusedException("The pieces made are a whole number from 0 to " + most + ".");
    }
    return OptionalLong.of(Long.parseLong(typed));
  }

  String durationExample() {
    return analysis.timeFormat().hasUnits() ? "1h30min" : "3";
  }

  private EditRefusedException noDuration() {
    return new EditRefusedException("Write a duration such as " + durationExample() + ".");
  }
}
