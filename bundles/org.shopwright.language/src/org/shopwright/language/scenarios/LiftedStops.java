package org.shopwright.language.scenarios;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.shopwright.language.model.Declarations;
import org.shopwright.language.model.InvalidValueException;
import org.shopwright.language.model.Times;
import org.shopwright.language.shop.Availability;
import org.shopwright.language.shop.AvailabilitySubject;
import org.shopwright.language.shop.ShopPackage.Literals;

/**
 * A {@code down} has no name to replace. So a scenario lifts one by an {@code open} for the same
 * name and times, which then is no overtime.
 */
record LiftedStops(Declarations folded, Times times, ShopCopy copy) {

  /** Tells whether it lifted any. */
  boolean lift() {
    Map<List<Object>, List<AvailabilitySubject>> stops = new HashMap<>();
    Map<AvailabilitySubject, List<Object>> openings = new LinkedHashMap<>();
    for (AvailabilitySubject subject : folded.all(AvailabilitySubject.class)) {
      boolean isOpen = ((Availability) subject.eContainer()).isOpen();
      if (isOpen && copy.isOwn(subject)) {
        key(subject).ifPresent(key -> openings.put(subject, key));
      } else if (!isOpen && !copy.isOwn(subject)) {
        key(subject)
            .ifPresent(key -> stops.computeIfAbsent(key, unused -> new ArrayList<>()).add(subject));
      }
    }
    boolean lifted = false;
    for (Map.Entry<AvailabilitySubject, List<Object>> opening : openings.entrySet()) {
      List<AvailabilitySubject> same = stops.remove(opening.getValue());
      if (same != null) {
        same.forEach(copy::drop);
        copy.drop(opening.getKey());
        lifted = true;
      }
    }
    return lifted;
  }

  private Optional<List<Object>> key(AvailabilitySubject subject) {
    try {
      long from = times.of(subject.eContainer(), Literals.AVAILABILITY__FROM);
      long to = times.of(subject.eContainer(), Literals.AVAILABILITY__TO);
      return Optional.ofNullable(subject.getStation()).map(station -> List.of(station, from, to));
    } catch (InvalidValueException e) {
      return Optional.empty();
    }
  }
}
