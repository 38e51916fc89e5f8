package org.shopwright.ui.build;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.shopwright.language.problems.Code;
import org.shopwright.language.text.Names;
import org.shopwright.report.Finding;
import org.shopwright.report.Severity;
import org.shopwright.report.SourceId;
import org.shopwright.ui.ShopIds;
import org.shopwright.ui.state.WorkspaceSources;

/** Brings a file's markers in line with its findings, touching only those that differ. */
final class Markers {
  /**
   * The attribute of markers that come from a schedule, such as late jobs, and not from validation.
   */
  private static final String FROM_SCHEDULE = "fromSchedule";

  /** The editor and the Problems view slow to a crawl under tens of thousands of markers. */
  private static final int MOST_MARKERS = 1000;

  /** The workspace refuses an attribute of 64 KiB, and a character takes up to three bytes. */
  private static final int LONGEST_MESSAGE = 20_000;

  private Markers() {}

  /** Shows what validation found, and leaves the last schedule's markers while a search runs. */
  static void showValidation(IFile file, List<Finding> validation) throws CoreException {
    update(file, attributes(file, validation, validation), true);
  }

  /** Replaces the markers by {@code all}. {@code validation} is the part found without solving. */
  static void showAll(IFile file, List<Finding> all, List<Finding> validation)
      throws CoreException {
    update(file, attributes(file, all, validation), false);
  }

  private static void update(IFile file, Set<Map<String, Object>> wanted, boolean keepScheduled)
      throws CoreException {
    for (IMarker marker : file.findMarkers(ShopIds.MARKER, true, IResource.DEPTH_ZERO)) {
      boolean kept = keepScheduled && marker.getAttribute(FROM_SCHEDULE, false);
      if (!kept && !wanted.remove(marker.getAttributes())) {
        marker.delete();
      }
    }
    for (Map<String, Object> attributes : wanted) {
      file.createMarker(ShopIds.MARKER, attributes);
    }
  }

  private static Set<Map<String, Object>> attributes(
      IFile file, List<Finding> all, List<Finding> validation) {
    SourceId source = WorkspaceSources.idOf(file);
    Set<Finding> validated = new LinkedHashSet<>(validation);
    Set<Map<String, Object>> markers = new LinkedHashSet<>();
    for (Finding finding : gravest(source, Finding.in(source, all))) {
      markers.add(
          Map.of(
              IMarker.SEVERITY,
              severity(finding.severity()),
              IMarker.MESSAGE,
              Names.shortened(finding.message(), LONGEST_MESSAGE),
              IMarker.LINE_NUMBER,
              finding.line(),
              IMarker.CHAR_START,
              finding.offset(),
              IMarker.CHAR_END,
              finding.offset() + finding.length(),
              ShopIds.MARKER_CODE,
              finding.code(),
              FROM_SCHEDULE,
              !validated.contains(finding)));
    }
    return markers;
  }

  private static List<Finding> gravest(SourceId source, List<Finding> all) {
    if (all.size() <= MOST_MARKERS) {
      return all;
    }
    List<Finding> sorted = new ArrayList<>(all);
    sorted.sort(Comparator.comparing(Finding::severity));
    List<Finding> shown = new ArrayList<>(sorted.subList(0, MOST_MARKERS));
    String message =
        "Only the gravest %s of %s problems have markers. The command line lists them all."
            .formatted(MOST_MARKERS, all.size());
    shown.add(Finding.about(source, Severity.INFO, Code.TOO_MANY_PROBLEMS.id(), message));
    return shown;
  }

  private static int severity(Severity severity) {
    return switch (severity) {
      case ERROR -> IMarker.SEVERITY_ERROR;
      case WARNING -> IMarker.SEVERITY_WARNING;
      case INFO -> IMarker.SEVERITY_INFO;
    };
  }
}
