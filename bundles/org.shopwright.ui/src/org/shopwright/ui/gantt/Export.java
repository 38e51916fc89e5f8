package org.shopwright.ui.gantt;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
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

/** Writes a report to a file that the user chooses. */
public final class Export extends Job {
  private static final List<ReportFormat> FORMATS =
      List.of(
          ReportFormat.HTML,
          ReportFormat.SVG,
          ReportFormat.CSV,
          ReportFormat.JSON,
          ReportFormat.TEXT);

  private final ShopReport report;
  private final ReportFormat format;
  private final Path file;

  /** Creates the job, which replaces the file if there is one. */
  public Export(ShopReport report, ReportFormat format, Path file) {
    super("Exporting " + file.getFileName());
    this.report = report;
    this.format = format;
    this.file = file;
  }

  /** Asks for a file. The extension typed decides the format, or else the filter chosen. */
  static void ask(Shell shell, ShopReport report, String shopName) {
    FileDialog dialog = new FileDialog(shell, SWT.SAVE);
    dialog.setText("Export Schedule");
    dialog.setOverwrite(true);
    dialog.setFileName(IPath.forPosix(shopName).removeFileExtension().toString());
    dialog.setFilterExtensions(
        FORMATS.stream().map(format -> "*." + format.extension()).toArray(String[]::new));
    dialog.setFilterNames(FORMATS.stream().map(Export::describe).toArray(String[]::new));
    String chosen = dialog.open();
    if (chosen == null) {
      return;
    }
    String extension = IPath.fromOSString(chosen).getFileExtension();
    Optional<ReportFormat> typed = ReportFormat.named(extension == null ? "" : extension);
    ReportFormat format = typed.orElse(FORMATS.get(Math.max(0, dialog.getFilterIndex())));
    Path file = Path.of(typed.isPresent() ? chosen : chosen + "." + format.extension());
    // The dialog has asked only about the name as it was typed.
    if (typed.isPresent()
        || !Files.exists(file)
        || MessageDialog.openQuestion(shell, "Export Schedule", file + " exists. Replace it?")) {
      ShopReport titled = report.title().isEmpty() ? report.titled(shopName) : report;
      new Export(titled, format, file).schedule();
    }
  }

  @Override
  public boolean belongsTo(Object family) {
    return ShopIds.JOB_FAMILY.equals(family);
  }

  @Override
  protected IStatus run(IProgressMonitor monitor) {
    try {
      AtomicFile.write(file, format.render(report).getBytes(StandardCharsets.UTF_8));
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
