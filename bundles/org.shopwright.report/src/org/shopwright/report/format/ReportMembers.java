package org.shopwright.report.format;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.util.List;
import java.util.Optional;
import org.shopwright.engine.problem.Problem;

/**
 * One object of a stored report. A member that is absent counts as null.
 *
 * @param place where it stands, for messages, such as " on line 12"
 */
record ReportMembers(JsonObject object, String place) {
  boolean has(String name) {
    return object.has(name) && !object.get(name).isJsonNull();
  }

  String text(String name) throws InvalidReportException {
    if (object.get(name) instanceof JsonPrimitive value && value.isString()) {
      return value.getAsString();
    }
    throw wrong(name, "a text");
  }

  Optional<String> optionalText(String name) throws InvalidReportException {
    return has(name) ? Optional.of(text(name)) : Optional.empty();
  }

  /** A list of texts; empty where it is absent. */
  List<String> texts(String name) throws InvalidReportException {
    if (!has(name)) {
      return List.of();
    }
    if (object.get(name) instanceof JsonArray list
        && list.asList().stream()
            .allMatch(it -> it instanceof JsonPrimitive value && value.isString())) {
      return list.asList().stream().map(JsonElement::getAsString).toList();
    }
    throw wrong(name, "a list of names");
  }

  ReportMembers members(String name) throws InvalidReportException {
    if (object.get(name) instanceof JsonObject inner) {
      return new ReportMembers(inner, place);
    }
    throw wrong(name, "an object");
  }

  long number(String name, long least, long most) throws InvalidReportException {
    if (object.get(name) instanceof JsonPrimitive value && value.isNumber()) {
      // Exact, since every value in range has at most 13 digits.
      double number = value.getAsDouble();
      if (number >= least && number <= most && Math.floor(number) >= number) {
        return (long) number;
      }
    }
    throw wrong(name, "a whole number from " + least + " to " + most);
  }

  long time(String name) throws InvalidReportException {
    return number(name, -Problem.MAX_TIME, Problem.MAX_TIME);
  }

  InvalidReportException wrong(String name, String wanted) {
    String fault = object.has(name) ? "is not " + wanted : "is missing";
    return new InvalidReportException("is damaged%s: `%s` %s".formatted(place, name, fault));
  }
}
