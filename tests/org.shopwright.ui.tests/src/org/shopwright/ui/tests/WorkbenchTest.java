package org.shopwright.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.fail;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.BooleanSupplier;
import org.eclipse.core.filesystem.EFS;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ILogListener;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Platform;
import org.eclipse.core.runtime.jobs.IJobManager;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.text.IDocument;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.intro.IIntroManager;
import org.eclipse.ui.texteditor.ITextEditor;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.shopwright.ui.ShopIds;
import org.shopwright.ui.build.ShopNature;

/**
 * The base of tests that drive a real workbench, on its UI thread. Each gets a fresh project with
 * the nature, and fails if it leaves anything in the Error Log.
 */
public abstract class WorkbenchTest {
  private static final Duration PATIENCE = Duration.ofSeconds(30);
  private static final int POLL_MILLIS = 5;
  private static int projects;

  private final List<String> logged = new CopyOnWriteArrayList<>();
  private final ILogListener logListener = (status, plugin) -> logged.add(describe(status));
  private IProject project;

  @BeforeEach
  protected final void createProject() throws CoreException {
    Platform.addLogListener(logListener);
    IIntroManager intro = PlatformUI.getWorkbench().getIntroManager();
    if (intro.getIntro() != null) {
      intro.closeIntro(intro.getIntro());
    }
    PlatformUI.getWorkbench().showPerspective(ShopIds.PERSPECTIVE, page().getWorkbenchWindow());
    project = ResourcesPlugin.getWorkspace().getRoot().getProject("shop" + nextNumber());
    project.create(null);
    project.open(null);
    ShopNature.enable(project, null);
  }

  @AfterEach
  protected final void cleanUpAndCheckTheLog() throws CoreException {
    try {
      page().closeAllEditors(false);
      for (IProject each : ResourcesPlugin.getWorkspace().getRoot().getProjects()) {
        each.delete(true, true, null);
      }
      Job.getJobManager().cancel(ShopIds.JOB_FAMILY);
      waitForScheduling();
    } finally {
      Platform.removeLogListener(logListener);
    }
    assertEquals(List.of(), logged, "the Error Log");
  }

  protected final IProject project() {
    return project;
  }

  protected static IWorkbenchPage page() {
    return PlatformUI.getWorkbench().getWorkbenchWindows()[0].getActivePage();
  }

  /** Creates or overwrites a file of the project. */
  protected final IFile file(String name, String text) throws CoreException {
    return file(name, text.getBytes(StandardCharsets.UTF_8));
  }

  protected final IFile file(String name, byte[] content) throws CoreException {
    IFile file = project.getFile(name);
    file.write(content, true, false, false, null);
    return file;
  }

  protected static ITextEditor open(IFile file) throws CoreException {
    return (ITextEditor) IDE.openEditor(page(), file);
  }

  protected static ITextEditor openExternal(Path file) throws CoreException {
    return (ITextEditor) IDE.openEditorOnFileStore(page(), EFS.getStore(file.toUri()));
  }

  protected static IDocument document(ITextEditor editor) {
    return editor.getDocumentProvider().getDocument(editor.getEditorInput());
  }

  protected static void save(ITextEditor editor) {
    page().saveEditor(editor, false);
  }

  /** Returns a file's shop markers in the order of the text. */
  protected static List<IMarker> markers(IFile file) {
    try {
      return Arrays.stream(file.findMarkers(ShopIds.MARKER, true, IResource.DEPTH_ZERO))
          .sorted(Comparator.comparingInt(marker -> marker.getAttribute(IMarker.CHAR_START, 0)))
          .toList();
    } catch (CoreException e) {
      throw new AssertionError(e);
    }
  }

  /** Returns the problem codes of {@link #markers}. */
  protected static List<String> markerCodes(IFile file) {
    return markers(file).stream().map(m -> m.getAttribute(ShopIds.MARKER_CODE, "")).toList();
  }

  /** Runs the event loop until a condition holds, and fails if it never does. */
  protected static void waitUntil(String what, BooleanSupplier condition) {
    Display display = Display.getCurrent();
    long deadline = System.nanoTime() + PATIENCE.toNanos();
    Runnable wake = () -> {};
    while (!condition.getAsBoolean()) {
      if (System.nanoTime() > deadline) {
        fail("Waited in vain until " + what);
      }
      if (!display.readAndDispatch()) {
        display.timerExec(POLL_MILLIS, wake);
        display.sleep();
      }
    }
  }

  /** Waits until every build, search and marker update has ended. */
  protected static void waitForScheduling() {
    IJobManager jobs = Job.getJobManager();
    waitUntil(
        "scheduling has ended",
        () -> {
          jobs.wakeUp(ResourcesPlugin.FAMILY_AUTO_BUILD);
          return jobs.find(ResourcesPlugin.FAMILY_AUTO_BUILD).length == 0
              && jobs.find(ShopIds.JOB_FAMILY).length == 0
              && !Display.getCurrent().readAndDispatch();
        });
  }

  private static int nextNumber() {
    return ++projects;
  }

  private static String describe(IStatus status) {
    StringWriter text = new StringWriter().append(status.toString());
    if (status.getException() != null) {
      status.getException().printStackTrace(new PrintWriter(text.append('\n')));
    }
    return text.toString();
  }
}
