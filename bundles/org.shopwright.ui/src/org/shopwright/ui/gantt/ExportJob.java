package org.shopwright.ui.gantt;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IPath;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Shell;
import org.shopwright.report.ShopReport;
import org.shopwright.report.format.AtomicFile;
import org.shopwright.report.format.ReportFormat;
import org.shopwright.ui.ShopIds;
import org.shopwright.ui.state.ShopSession;

/** Writes a report to a file that the user chooses. */
public final class ExportJob extends Job {
  private static final List<ReportFormat> FORMATS =
      List.of(
          ReportFormat.HTML,
          ReportFormat.XLSX,
          ReportFormat.SVG,
          ReportFormat.CSV,
          ReportFormat.JSON,
          ReportFormat.TEXT);

  private final ShopReport report;
  private final ReportFormat format;
  private final Path file;

  /** Creates the job, which replaces the file if there is one. */
  public ExportJob(ShopReport report, ReportFormat format, Path file) {
    super("Exporting " + file.getFileName());
    this.report = report;
    this.format = format;
    this.file = file;
  }

  /** Asks for a file. A format chosen from the list wins over the name's extension. */
  static void ask(Shell shell, ShopReport report, ShopSession shop) {
    FileDialog dialog = new FileDialog(shell, SWT.SAVE);
    dialog.setText("Export Schedule");
    dialog.setOverwrite(true);
    IFile resource = shop.resource();
    if (resource != null && resource.getParent().getLocation() != null) {
      dialog.setFilterPath(resource.getParent().getLocation().toOSString());
    }
    dialog.setFileName(IPath.forPosix(shop.name()).removeFileExtension().toString());
    dialog.setFilterExtensions(
        FORMATS.stream().map(format -> "*." + format.extension()).toArray(String[]::new));
    dialog.setFilterNames(FORMATS.stream().map(ExportJob::describe).toArray(String[]::new));
    String chosen = dialog.open();
    if (chosen == null) {
      return;
    }
    IPath typed = IPath.fromOSString(chosen);
    Optional<ReportFormat> named =
        ReportFormat.named(Objects.toString(typed.getFileExtension(), ""));
    int listed = dialog.getFilterIndex();
    ReportFormat format = listed > 0 ? FORMATS.get(listed) : named.orElse(FORMATS.get(0));
    IPath stem = named.isPresent() ? typed.removeFileExtension() : typed;
    boolean asTyped = named.equals(Optional.of(format));
    Path file = (asTyped ? typed : stem.addFileExtension(format.extension())).toPath();
    // The dialog has asked only about the name as it was typed.
    if (asTyped
        || !Files.exists(file)
        || MessageDialog.openQuestion(shell, "Export Schedule", file + " exists. Replace it?")) {
      new ExportJob(report.orTitled(shop.name()), format, file).schedule();
    }
  }

  @Override
  public boolean belongsTo(Object family) {
    return ShopIds.JOB_FAMILY.equals(family);
  }

  @Override
  protected IStatus run(IProgressMonitor monitor) {
    try {
      AtomicFile.write(file, format.bytes(report));
      for (IFile inWorkspace :
          ResourcesPlugin.getWorkspace().getRoot().findFilesForLocationURI(file.toUri())) {
        inWorkspace.refreshLocal(IResource.DEPTH_ZERO, monitor);
      }
      return Status.OK_STATUS;
    } catch (IOException | CoreException failure) {
      return Status.error("Cannot write " + file, failure);
    }
  }

  private static String describe(ReportFormat format) {
    return format.id().toUpperCase(Locale.ROOT) + " (*." + format.extension() + ")";
  }
}
