package org.shopwright.importers.draft;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.shopwright.report.Finding;

/** Maps an offset in the generated text to its place in the imported file. */
public final class OriginMap {
  private final List<CellPosition> places = new ArrayList<>(List.of(CellPosition.TOP));
  private int[] offsets = {-1};

  /** Where the text at an offset comes from. */
  public CellPosition placeOf(int offset) {
    int found = Arrays.binarySearch(offsets, 0, places.size(), offset);
    return places.get(found >= 0 ? found : -found - 2);
  }

  /** Says where the text from this offset on comes from. Offsets must rise. */
  void mark(int offset, CellPosition place) {
    if (places.size() == offsets.length) {
      offsets = Arrays.copyOf(offsets, 2 * offsets.length);
    }
    offsets[places.size()] = offset;
    places.add(place);
  }

  /** Moves a finding about the written text to the imported file. */
  public Finding locate(Finding finding) {
    CellPosition place = placeOf(finding.offset());
    return place.finding(finding.source(), finding.severity(), finding.code(), finding.message());
  }
}
