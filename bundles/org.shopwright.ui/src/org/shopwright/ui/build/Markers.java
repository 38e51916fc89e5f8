package org.shopwright.ui.build;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IPath;
import org.eclipse.ui.editors.text.EditorsUI;
import org.eclipse.ui.ide.IDE;
import org.shopwright.ide.files.UseFindings;
import org.shopwright.language.Analysis;
import org.shopwright.language.problems.Code;
import org.shopwright.language.source.Source;
import org.shopwright.language.text.Names;
import org.shopwright.report.Finding;
import org.shopwright.report.Severity;
import org.shopwright.report.SourceId;
import org.shopwright.ui.ShopIds;
import org.shopwright.ui.state.SourceEditors;
import org.shopwright.ui.state.WorkspaceSources;

/**
 * Brings one shop's markers, on all of its files, in line with its findings. It touches only those
 * that differ. Shops that find the same problem in a file share one marker.
 */
public final class Markers {
  /**
   * The attribute of markers that come from a schedule, such as late jobs, and not from validation.
   */
  private static final String FROM_SCHEDULE = "fromSchedule";

  /**
   * The paths of the shops that found the problem, a line each. Without it, that is the marked
   * file.
   */
  private static final String SHOPS = "shops";

  /** Stands for the marked file among the shops, whatever it is renamed to. */
  private static final String ITSELF = ".";

  /** The editor and the Problems view slow to a crawl under tens of thousands of markers. */
  private static final int MOST_MARKERS = 1000;

  /** The workspace refuses an attribute of 64 KiB, and a character takes up to three bytes. */
  private static final int LONGEST_MESSAGE = 20_000;

  private Markers() {}

  /** The main file of a shop that has found a marker's problem. */
  public static IFile shopOf(IMarker marker) {
    String first = marker.getAttribute(SHOPS, ITSELF).lines().findFirst().orElse(ITSELF);
    IResource marked = marker.getResource();
    return marked
        .getWorkspace()
        .getRoot()
        .getFile(ITSELF.equals(first) ? marked.getFullPath() : IPath.fromPortableString(first));
  }

  /** Shows what validation found, and leaves the last schedule's markers while a search runs. */
  static void showValidation(IFile shop, List<Finding> validation) throws CoreException {
    update(shop, attributes(shop, validation, validation), true);
  }

  /** Replaces the markers by {@code all}. {@code validation} is the part found without solving. */
  static void showAll(IFile shop, List<Finding> all, List<Finding> validation)
      throws CoreException {
    update(shop, attributes(shop, all, validation), false);
  }

  /** Moves the findings in files that cannot have markers to the {@code use} that leads to them. */
  static List<Finding> markable(Analysis analysis, List<Finding> findings) {
    return findings.stream()
        .flatMap(
            finding ->
                WorkspaceSources.resourceOf(finding.source()).filter(IFile::exists).isPresent()
                    ? Stream.of(finding)
                    : UseFindings.movedToUse(analysis, finding).stream())
        .toList();
  }

  private static void update(
      IFile shop, Map<IResource, Set<Map<String, Object>>> wanted, boolean keepScheduled)
      throws CoreException {
    for (IMarker marker :
        shop.getWorkspace().getRoot().findMarkers(ShopIds.MARKER, true, IResource.DEPTH_INFINITE)) {
      String name = nameOf(shop, marker.getResource());
      Set<Map<String, Object>> missing = wanted.getOrDefault(marker.getResource(), new HashSet<>());
      Set<String> shops = new TreeSet<>(marker.getAttribute(SHOPS, ITSELF).lines().toList());
      if (missing.isEmpty() && !shops.contains(name)) {
        continue;
      }
      Map<String, Object> shown =
          new HashMap<>(Objects.requireNonNullElse(marker.getAttributes(), Map.of()));
      shown.remove(SHOPS);
      if (missing.remove(shown)) {
        shops.add(name);
      } else if (!(keepScheduled && marker.getAttribute(FROM_SCHEDULE, false))) {
        shops.remove(name);
      }
      if (shops.isEmpty()) {
        marker.delete();
      } else if (!String.join("\n", shops).equals(marker.getAttribute(SHOPS, ITSELF))) {
        marker.setAttribute(SHOPS, String.join("\n", shops));
      }
    }
    for (Map.Entry<IResource, Set<Map<String, Object>>> file : wanted.entrySet()) {
      for (Map<String, Object> attributes : file.getValue()) {
        Map<String, Object> all = new HashMap<>(attributes);
        all.put(SHOPS, nameOf(shop, file.getKey()));
        file.getKey().createMarker(ShopIds.MARKER, all);
      }
    }
  }

  private static String nameOf(IFile shop, IResource marked) {
    return shop.equals(marked) ? ITSELF : shop.getFullPath().toPortableString();
  }

  private static Map<IResource, Set<Map<String, Object>>> attributes(
      IFile shop, List<Finding> all, List<Finding> validation) {
    Set<Finding> validated = new HashSet<>(validation);
    Map<IResource, Set<Map<String, Object>>> markers = new LinkedHashMap<>();
    for (Finding finding : gravest(WorkspaceSources.idOf(shop), all)) {
      WorkspaceSources.resourceOf(finding.source())
          .filter(IFile::exists)
          .ifPresent(
              file ->
                  markers
                      .computeIfAbsent(file, unused -> new LinkedHashSet<>())
                      .add(attributes(shop, file, finding, !validated.contains(finding))));
    }
    return markers;
  }

  private static Map<String, Object> attributes(
      IFile shop, IFile file, Finding finding, boolean fromSchedule) {
    Map<String, Object> marker = new HashMap<>();
    marker.put(IMarker.SEVERITY, severity(finding.severity()));
    marker.put(IMarker.MESSAGE, Names.shortened(finding.message(), LONGEST_MESSAGE));
    marker.put(IMarker.LINE_NUMBER, finding.line());
    marker.put(ShopIds.MARKER_CODE, finding.code());
    marker.put(FROM_SCHEDULE, fromSchedule);
    boolean isText = Source.isShopName(file.getName());
    if (isText) {
      marker.put(IMarker.CHAR_START, finding.offset());
      marker.put(IMarker.CHAR_END, finding.offset() + finding.length());
    } else if (!SourceEditors.isWorkbook(file.getName())) {
      // A spreadsheet program, which would open otherwise, cannot be sent to the row.
      marker.put(IDE.EDITOR_ID_ATTR, EditorsUI.DEFAULT_TEXT_EDITOR_ID);
    }
    if (!file.equals(shop) && (fromSchedule || !isText)) {
      marker.put(
          IMarker.LOCATION,
          (isText ? "line " : "row ")
              + finding.line()
              + (fromSchedule ? ", in " + shop.getName() : ""));
    }
    return marker;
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
