package org.shopwright.report.lists;

import java.util.OptionalLong;
import java.util.function.LongFunction;
import org.shopwright.report.TimeFormat;

/** A column of the orders' table: what stands in it, and how it sorts. */
public enum OrderColumn {
  JOB("Job"),
  LATENESS("Lateness"),
  CAUSE("Main cause"),
  DUE("Due"),
  END("End"),
  PROGRESS("Progress"),
  DEADLINE("Deadline"),
  START("Start"),
  PIECES("Pieces"),
  WEIGHT("Weight");

  private final String heading;

  OrderColumn(String heading) {
    this.heading = heading;
  }

  public String heading() {
    return heading;
  }

  /** Whether its cells are set flush right. */
  public boolean holdsFigures() {
    return this == PIECES || this == WEIGHT;
  }

  /** Whether a planner wants to see its greatest values first. */
  public boolean descendsAtFirst() {
    return this == LATENESS || this == PROGRESS || holdsFigures();
  }

  String text(OrderLine line, TimeFormat time) {
    return switch (this) {
      case JOB -> line.name();
      case LATENESS -> line.standing();
      case CAUSE -> line.cause();
      case DUE -> written(line.due(), time::deadlineWithDay);
      case END -> written(line.end(), time::momentWithDay);
      case PROGRESS -> line.progress();
      case DEADLINE -> written(line.deadline(), time::deadlineWithDay);
      case START -> written(line.start(), time::momentWithDay);
      case PIECES -> Long.toString(line.pieces());
      case WEIGHT -> Long.toString(line.weight());
    };
  }

  /** What it sorts by, unless that is its text. */
  OptionalLong number(OrderLine line) {
    return switch (this) {
      case JOB, CAUSE -> OptionalLong.empty();
      case LATENESS -> line.lateness();
      case DUE -> line.due();
      case END -> line.end();
      case PROGRESS -> OptionalLong.of(Math.round(line.share() * Integer.MAX_VALUE));
      case DEADLINE -> line.deadline();
      case START -> line.start();
      case PIECES -> OptionalLong.of(line.pieces());
      case WEIGHT -> OptionalLong.of(line.weight());
    };
  }

  private static String written(OptionalLong moment, LongFunction<String> words) {
    return moment.isEmpty() ? "" : words.apply(moment.getAsLong());
  }
}
