package org.shopwright.engine.internal.serial;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.shopwright.engine.problem.Choice;
import org.shopwright.engine.problem.Demand;

/** A choice with the resources that it takes, so far or in all. It is immutable. */
final class Mode {
  /**
   * Units of one resource.
   *
   * @param resource which
   * @param units how many this claim takes
   * @param until the work after which they are given back
   * @param total how many the step takes until then, with its claims on it that last no shorter
   */
  record Claim(int resource, int units, long until, long total) {}

  final Choice choice;
  final int machine;
  final long duration;
  final Claim[] claims;

  /** The work during which any claim lasts. */
  final long attended;

  Mode(Choice choice) {
    this(choice, new Claim[0], 0);
  }

  private Mode(Choice choice, Claim[] claims, long attended) {
    this.choice = choice;
    this.claims = claims;
    this.attended = attended;
    machine = choice.machine();
    duration = choice.duration();
  }

  /** Returns the mode that a schedule gives a step. */
  static Mode of(Choice choice, List<Integer> units) {
    Mode mode = new Mode(choice);
    int first = 0;
    for (Demand demand : choice.demands()) {
      for (int resource : units.subList(first, first + demand.count())) {
        mode = mode.with(demand, resource, 1);
      }
      first += demand.count();
    }
    return mode;
  }

  /** Returns this mode with more units for a demand. Demands must be served in their order. */
  Mode with(Demand demand, int resource, int units) {
    long until = Math.min(duration, demand.first().orElse(duration));
    Claim[] more = Arrays.copyOf(claims, claims.length + 1);
    long total = units;
    for (int i = 0; i < claims.length; i++) {
      Claim other = claims[i];
      if (other.resource == resource) {
        total += other.until >= until ? other.units : 0;
        long shared = other.total + (until >= other.until ? units : 0);
        more[i] = new Claim(resource, other.units, other.until, shared);
      }
    }
    more[claims.length] = new Claim(resource, units, until, total);
    return new Mode(choice, more, Math.max(attended, until));
  }

  /** Returns the resource of each unit, as a schedule lists them. */
  List<Integer> units() {
    List<Integer> units = new ArrayList<>();
    for (Claim claim : claims) {
      units.addAll(Collections.nCopies(claim.units, claim.resource));
    }
    return units;
  }
}
