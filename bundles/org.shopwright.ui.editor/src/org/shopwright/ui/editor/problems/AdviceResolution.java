package org.shopwright.ui.editor.problems;

import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.swt.graphics.Image;
import org.eclipse.ui.IMarkerResolution2;
import org.eclipse.ui.PlatformUI;
import org.shopwright.ide.LateJobs;
import org.shopwright.report.Finding;
import org.shopwright.report.SourceId;
import org.shopwright.ui.build.Markers;
import org.shopwright.ui.editor.Icons;
import org.shopwright.ui.gantt.ScenarioEditor;
import org.shopwright.ui.state.WorkspaceSources;
import org.shopwright.ui.whatif.AdviceDialog;

/** The fix for a late order's marker that asks what would help. The marker may be on a table. */
record AdviceResolution(String label) implements IMarkerResolution2 {
  @Override
  public String getLabel() {
    return label;
  }

  @Override
  public String getDescription() {
    return AdviceProposal.DESCRIPTION;
  }

  @Override
  public Image getImage() {
    return Icons.fix();
  }

  @Override
  public void run(IMarker marker) {
    SourceId marked = WorkspaceSources.idOf((IFile) marker.getResource());
    String message = marker.getAttribute(IMarker.MESSAGE, "");
    IFile shop = Markers.shopOf(marker);
    // After the Quick Fix dialog has closed, and for the hover's links, which call this from a job.
    PlatformUI.getWorkbench()
        .getDisplay()
        .asyncExec(
            () ->
                FixResolution.open(shop)
                    .flatMap(ScenarioEditor::of)
                    .ifPresent(
                        target ->
                            AdviceDialog.show(
                                target,
                                scheduled ->
                                    Finding.in(marked, scheduled.report().findings()).stream()
                                        .filter(finding -> finding.message().equals(message))
                                        .flatMap(
                                            finding ->
                                                LateJobs.of(scheduled.analysis(), finding).stream())
                                        .findFirst())));
  }
}
