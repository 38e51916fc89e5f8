package org.shopwright.probe;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IProjectDescription;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.Platform;
import org.eclipse.ui.IStartup;
import org.eclipse.ui.IViewReference;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.texteditor.ITextEditor;

/**
 * Saves the text of {@code late.shop} in an installed workbench, prints what comes of it, and
 * closes the workbench. Like a user, it knows none of Shopwright's classes.
 */
public final class Probe implements IStartup {
  private static final Duration PATIENCE = Duration.ofSeconds(90);

  @Override
  public void earlyStartup() {
    new Thread(Probe::run, "Probe").start();
  }

  private static void run() {
    try {
      IFile file = createEmptyShop();
      String text = Files.readString(Path.of(file.getName()));
      inWorkbench(() -> save(file, text));

      // The empty file had a marker and reports of its own.
      waitUntil(() -> hasLateJob(file));
      for (IMarker marker : markers(file)) {
        int line = marker.getAttribute(IMarker.LINE_NUMBER, 0);
        print("marker", marker.getAttribute("code") + " on line " + line);
      }
      IFile report = file.getProject().getFile("shop-gen/late.csv");
      waitUntil(() -> report.exists() && report.readString().contains("Press"));
      report.readString().lines().forEach(row -> print("schedule", row));
      prove(file.getProject());
      inWorkbench(Probe::describeWorkbench);
    } catch (Exception failure) {
      ILog.get().error("The probe failed", failure);
    } finally {
      PlatformUI.getWorkbench().getDisplay().asyncExec(PlatformUI.getWorkbench()::close);
    }
  }

  /** The builder schedules this file with the exact solver, which needs its native library. */
  private static void prove(IProject project) throws Exception {
    IFile file = project.getFile("hard.shop");
    file.create(Files.readAllBytes(Path.of(file.getName())), IResource.NONE, null);
    IFile report = project.getFile("shop-gen/hard.html");
    waitUntil(() -> report.exists() && report.readString().contains("</html>"));
    for (IMarker marker : markers(file)) {
      print("exact", marker.getAttribute(IMarker.MESSAGE, ""));
    }
    print("exact", report.readString().contains("no schedule is better") ? "proved" : "not proved");
  }

  private static IFile createEmptyShop() throws CoreException {
    IProject project = ResourcesPlugin.getWorkspace().getRoot().getProject("probe");
    project.create(null);
    project.open(null);
    IProjectDescription description = project.getDescription();
    description.setNatureIds(new String[] {"org.shopwright.ui.nature"});
    project.setDescription(description, null);
    IFile file = project.getFile("late.shop");
    file.create(new byte[0], IResource.NONE, null);
    return file;
  }

  private static void save(IFile file, String text) throws CoreException {
    ITextEditor editor = (ITextEditor) IDE.openEditor(page(), file);
    editor.getDocumentProvider().getDocument(editor.getEditorInput()).set(text);
    page().saveEditor(editor, false);
  }

  private static void describeWorkbench() {
    print("product", Platform.getProduct().getName());
    print("perspective", page().getPerspective().getId());
    for (IViewReference view : page().getViewReferences()) {
      print("view", view.getId());
    }
    var platform = Platform.getBundle("org.eclipse.platform").getVersion();
    print("platform", "Eclipse " + platform + " on Java " + Runtime.version().feature());
  }

  private static boolean hasLateJob(IFile file) throws CoreException {
    return Stream.of(markers(file))
        .anyMatch(marker -> marker.getAttribute("code", "").equals("late-job"));
  }

  private static IMarker[] markers(IFile file) throws CoreException {
    return file.findMarkers(IMarker.PROBLEM, true, IResource.DEPTH_ZERO);
  }

  private static IWorkbenchPage page() {
    return PlatformUI.getWorkbench().getWorkbenchWindows()[0].getActivePage();
  }

  private static void inWorkbench(Action action) throws CoreException {
    PlatformUI.getWorkbench()
        .getDisplay()
        .syncCall(
            () -> {
              action.run();
              return null;
            });
  }

  private static void waitUntil(Callable<Boolean> condition) throws Exception {
    Instant deadline = Instant.now().plus(PATIENCE);
    while (!condition.call()) {
      if (Instant.now().isAfter(deadline)) {
        throw new IllegalStateException("Nothing happened within " + PATIENCE);
      }
      Thread.sleep(50);
    }
  }

  private static void print(String what, String value) {
    System.out.println(what + ": " + value);
  }

  private interface Action {
    void run() throws CoreException;
  }
}
