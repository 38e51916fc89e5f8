package org.shopwright.engine.internal.serial;

import java.util.Arrays;
import org.shopwright.engine.internal.support.WorkCounter;

/** The units of people and tools that the work booked so far takes. */
final class ResourceBookings {
  /** The work of one look into a profile, for the work counter. */
  private static final int LOOKUP_WORK = 50;

  private final Roster[] rosters;
  private final ResourceProfile[] profiles;
  private final WorkCounter counter;

  ResourceBookings(SerialShop shop, WorkCounter counter) {
    this.counter = counter;
    rosters = shop.rosters;
    profiles = new ResourceProfile[rosters.length];
    Arrays.setAll(profiles, any -> new ResourceProfile());
  }

  void clear() {
    Arrays.stream(profiles).forEach(ResourceProfile::clear);
  }

  /** Returns until when something is in the way of traced work, or {@link ResourceProfile#ROOM}. */
  long busyUntil(WorkTrace trace, Mode mode) {
    long until = ResourceProfile.ROOM;
    for (Mode.Claim claim : mode.claims) {
      Roster roster = rosters[claim.resource()];
      ResourceProfile profile = profiles[claim.resource()];
      for (int i = 0; until == ResourceProfile.ROOM && lastsInto(trace, claim, i); i++) {
        counter.spend(LOOKUP_WORK);
        until =
            roster.hasOneShift()
                ? profile.excessEnd(
                    heldFrom(trace, roster, i), trace.to[i], roster.total - claim.total())
                : profile.shortageEnd(trace.from[i], trace.to[i], claim.total(), roster);
      }
    }
    return until;
  }

  /** Takes the units of traced work; a sign of -1 gives them back. */
  void take(WorkTrace trace, Mode mode, int sign) {
    counter.spend(LOOKUP_WORK * (long) mode.claims.length);
    for (Mode.Claim claim : mode.claims) {
      Roster roster = rosters[claim.resource()];
      for (int i = 0; lastsInto(trace, claim, i); i++) {
        profiles[claim.resource()].add(
            heldFrom(trace, roster, i), trace.to[i], (long) sign * claim.units());
      }
    }
  }

  private static boolean lastsInto(WorkTrace trace, Mode.Claim claim, int stretch) {
    return stretch < trace.count && trace.doneBefore[stretch] < claim.until();
  }

  /** A tool is also held through the pause before a stretch. */
  private static long heldFrom(WorkTrace trace, Roster roster, int stretch) {
    return roster.isTool && stretch > 0 ? trace.to[stretch - 1] : trace.from[stretch];
  }
}
