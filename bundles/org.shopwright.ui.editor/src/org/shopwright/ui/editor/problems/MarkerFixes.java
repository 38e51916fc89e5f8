package org.shopwright.ui.editor.problems;

import java.lang.reflect.InvocationTargetException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.core.filebuffers.FileBuffers;
import org.eclipse.core.filebuffers.ITextFileBuffer;
import org.eclipse.core.filebuffers.ITextFileBufferManager;
import org.eclipse.core.filebuffers.LocationKind;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.IPath;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.Position;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IMarkerResolution;
import org.eclipse.ui.IMarkerResolutionGenerator2;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.texteditor.AbstractMarkerAnnotationModel;
import org.eclipse.ui.texteditor.MarkerUtilities;
import org.jspecify.annotations.Nullable;
import org.shopwright.ide.LateJobs;
import org.shopwright.ide.ShopServices;
import org.shopwright.language.Analysis;
import org.shopwright.language.source.Source;
import org.shopwright.report.Finding;
import org.shopwright.report.ShopReport;
import org.shopwright.ui.ShopIds;
import org.shopwright.ui.editor.live.LiveShop;
import org.shopwright.ui.editor.live.Snapshot;
import org.shopwright.ui.state.ShopSession;
import org.shopwright.ui.state.ShopSessions;
import org.shopwright.ui.state.ShopState;

/** The fixes of a marker, for Problems and the editor's hover, whether or not its file is open. */
public final class MarkerFixes implements IMarkerResolutionGenerator2 {
  private static final int POLL_MILLIS = 20;

  @Override
  public boolean hasResolutions(IMarker marker) {
    String code = marker.getAttribute(ShopIds.MARKER_CODE, "");
    return isInText(marker) ? ShopServices.mayFix(code) : LateJobs.isLateness(code);
  }

  private static boolean isInText(IMarker marker) {
    return Source.isShopName(marker.getResource().getName());
  }

  @Override
  public IMarkerResolution[] getResolutions(IMarker marker) {
    List<IMarkerResolution> found = new ArrayList<>();
    if (hasResolutions(marker) && !isInText(marker)) {
      found.add(new AdviceResolution(LateJobs.question("this order")));
    } else if (hasResolutions(marker)) {
      ITextFileBufferManager buffers = FileBuffers.getTextFileBufferManager();
      IPath path = marker.getResource().getFullPath();
      try {
        buffers.connect(path, LocationKind.IFILE, null);
        try {
          collect(marker, buffers.getTextFileBuffer(path, LocationKind.IFILE), found);
        } finally {
          buffers.disconnect(path, LocationKind.IFILE, null);
        }
      } catch (CoreException | InvocationTargetException e) {
        ILog.of(getClass()).error("Cannot find the quick fixes in " + path, e);
      } catch (InterruptedException cancelled) {
        return new IMarkerResolution[0];
      }
    }
    return found.toArray(IMarkerResolution[]::new);
  }

  private static void collect(IMarker marker, ITextFileBuffer buffer, List<IMarkerResolution> found)
      throws InvocationTargetException, InterruptedException {
    IDocument document = buffer.getDocument();
    ProblemKey key = ProblemKey.of(marker, offsetOf(marker, buffer));
    Optional<LiveShop> open = LiveShop.showing(document).stream().findFirst();
    if (open.isPresent()) {
      // A hover asks too, and must not wait.
      Snapshot snapshot = open.get().current();
      if (snapshot != null) {
        found.addAll(fixes(key, snapshot.analysis(), snapshot.report()));
      }
      return;
    }
    ShopSession file = ShopSessions.of(document);
    String text = document.get();
    if (file != null && Display.getCurrent() != null) {
      PlatformUI.getWorkbench()
          .getProgressService()
          .busyCursorWhile(monitor -> found.addAll(workOut(key, file, text, monitor)));
    }
  }

  private static List<IMarkerResolution> workOut(
      ProblemKey key, ShopSession file, String text, IProgressMonitor monitor)
      throws InterruptedException {
    monitor.beginTask("Reading " + file.name(), IProgressMonitor.UNKNOWN);
    Analysis analysis = file.analyze(text);
    boolean needsSchedule =
        find(Finding.in(analysis.mainSource(), analysis.findingsToShow(null)), key).isEmpty();
    while (needsSchedule && file.state().phase() == ShopState.Phase.RUNNING) {
      if (monitor.isCanceled()) {
        throw new InterruptedException();
      }
      Thread.sleep(POLL_MILLIS);
    }
    return fixes(key, analysis, file.reportOf(analysis));
  }

  private static List<IMarkerResolution> fixes(
      ProblemKey key, Analysis analysis, @Nullable ShopReport report) {
    List<Finding> findings = analysis.findingsToShow(report);
    List<IMarkerResolution> found = new ArrayList<>();
    find(Finding.in(analysis.mainSource(), findings), key)
        .ifPresent(
            finding -> {
              ShopServices.fixes(analysis, report, finding)
                  .forEach(fix -> found.add(new FixResolution(analysis.text(), fix)));
              LateJobs.of(analysis, finding)
                  .ifPresent(job -> found.add(new AdviceResolution(LateJobs.question(job))));
            });
    return found;
  }

  private static Optional<Finding> find(List<Finding> findings, ProblemKey key) {
    return findings.stream().filter(finding -> ProblemKey.of(finding).equals(key)).findFirst();
  }

  private static int offsetOf(IMarker marker, ITextFileBuffer buffer) {
    if (buffer.isDirty()
        && buffer.getAnnotationModel() instanceof AbstractMarkerAnnotationModel model) {
      Position moved = model.getMarkerPosition(marker);
      return moved == null ? -1 : moved.offset;
    }
    return MarkerUtilities.getCharStart(marker);
  }
}
