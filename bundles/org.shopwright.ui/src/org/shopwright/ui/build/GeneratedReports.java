package org.shopwright.ui.build;

import java.io.IOException;
import java.nio.file.DirectoryNotEmptyException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IFolder;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IPath;
import org.eclipse.core.runtime.Status;
import org.shopwright.language.problems.Code;
import org.shopwright.report.Finding;
import org.shopwright.report.Severity;
import org.shopwright.report.ShopReport;
import org.shopwright.report.format.AtomicFile;
import org.shopwright.report.format.ReportFormat;
import org.shopwright.ui.ShopPreferences;
import org.shopwright.ui.state.WorkspaceSources;

/**
 * A project's {@code shop-gen} folder. It replaces and removes only files that it wrote and that
 * nobody has changed since. Use it while holding the project's rule.
 */
final class GeneratedReports {
  static final String FOLDER = "shop-gen";

  private final IFolder folder;
  private final Path root;
  private final GeneratedFiles generated;

  /** Paths below the folder that were written or created, and are to be marked as derived. */
  private final List<Path> written = new ArrayList<>();

  private boolean removedAny;

  GeneratedReports(IProject project) throws CoreException {
    folder = project.getFolder(FOLDER);
    IPath location = folder.getLocation();
    if (location == null) {
      throw new CoreException(Status.error(project.getName() + " is not on a local disk."));
    }
    root = location.toPath();
    generated = new GeneratedFiles(root);
  }

  /** Returns a shop's reports by their paths below the folder; none if it has no schedule. */
  static Map<String, byte[]> render(IFile source, ShopReport report) {
    Map<String, byte[]> reports = new TreeMap<>();
    if (report.schedule().isPresent()) {
      IPath stem = source.getProjectRelativePath().removeFileExtension();
      ShopReport titled = report.orTitled(source.getName());
      for (String name : ShopPreferences.reportFormats()) {
        ReportFormat.named(name)
            .ifPresent(
                format -> reports.put(stem + "." + format.extension(), format.bytes(titled)));
      }
    }
    return reports;
  }

  /** Makes these a shop's only reports, and returns a warning for each that it cannot write. */
  List<Finding> replace(IFile source, Map<String, byte[]> reports) throws CoreException {
    String shop = source.getProjectRelativePath().toString();
    List<Finding> warnings = new ArrayList<>();
    for (String report : generated.reportsOf(shop::equals)) {
      if (!reports.containsKey(report)) {
        remove(report);
      }
    }
    reports.forEach(
        (report, content) -> {
          try {
            if (!write(report, shop, content)) {
              warnings.add(
                  notWritten(
                      source, report, "it was made or changed by hand. Rename or delete it."));
            }
          } catch (IOException failure) {
            warnings.add(notWritten(source, report, failure.toString()));
          }
        });
    commit();
    for (String report : generated.reportsOf(shop::equals)) {
      ReportLauncher.becomeEditorOf(folder.getFile(IPath.forPosix(report)));
    }
    return warnings;
  }

  void removeOrphans() throws CoreException {
    removeReportsOf(shop -> !folder.getProject().exists(IPath.forPosix(shop)));
  }

  void removeAll() throws CoreException {
    removeReportsOf(shop -> true);
  }

  private void removeReportsOf(Predicate<String> shop) throws CoreException {
    for (String report : generated.reportsOf(shop)) {
      remove(report);
    }
    commit();
  }

  private boolean write(String report, String shop, byte[] content) throws IOException {
    Path file = root.resolve(report);
    if (Files.exists(file, LinkOption.NOFOLLOW_LINKS)) {
      if (!Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS)) {
        return false;
      }
      byte[] present = Files.readAllBytes(file);
      if (Arrays.equals(present, content)) {
        return true;
      }
      if (!generated.wrote(report, present)) {
        return false;
      }
    }
    store(file, content);
    generated.add(report, shop, content);
    return true;
  }

  private void store(Path file, byte[] content) throws IOException {
    Path directory = root;
    createIfMissing(directory);
    Path below = root.relativize(file);
    for (int i = 0; i < below.getNameCount() - 1; i++) {
      directory = directory.resolve(below.getName(i));
      createIfMissing(directory);
    }
    AtomicFile.write(file, content);
    written.add(file);
  }

  private void createIfMissing(Path directory) throws IOException {
    if (!Files.isDirectory(directory)) {
      written.add(Files.createDirectory(directory));
    }
  }

  private void remove(String report) throws CoreException {
    Path file = root.resolve(report).normalize();
    try {
      if (file.startsWith(root)
          && Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS)
          && generated.wrote(report, Files.readAllBytes(file))) {
        delete(file);
      }
    } catch (IOException failure) {
      throw new CoreException(Status.error("Cannot remove " + FOLDER + "/" + report, failure));
    }
    generated.remove(report);
  }

  /** Deletes a file, and the derived folders that this leaves empty. */
  private void delete(Path file) throws IOException {
    Files.delete(file);
    removedAny = true;
    try {
      for (Path above = file.getParent();
          above != null && above.startsWith(root) && folder.getFolder(below(above)).isDerived();
          above = above.getParent()) {
        Files.delete(above);
      }
    } catch (DirectoryNotEmptyException stillInUse) {
      return;
    }
  }

  /** Stores the list of generated files, and tells the workspace what has changed on disk. */
  private void commit() throws CoreException {
    Path file = root.resolve(GeneratedFiles.FILE_NAME);
    try {
      boolean exists = Files.isRegularFile(file);
      if (!generated.isEmpty()) {
        byte[] content = generated.toBytes();
        if (!exists || !Arrays.equals(content, Files.readAllBytes(file))) {
          store(file, content);
        }
      } else if (exists) {
        delete(file);
      }
    } catch (IOException failure) {
      throw new CoreException(Status.error("Cannot update " + FOLDER, failure));
    }
    if (removedAny || !written.isEmpty()) {
      folder.refreshLocal(IResource.DEPTH_INFINITE, null);
    }
    for (Path path : written) {
      IResource resource = folder.findMember(below(path));
      if (resource != null && !resource.isDerived()) {
        resource.setDerived(true, null);
      }
    }
  }

  private IPath below(Path path) {
    return IPath.fromPath(root.relativize(path));
  }

  private static Finding notWritten(IFile source, String report, String cause) {
    String message = "The report " + FOLDER + "/" + report + " is not written: " + cause;
    return Finding.about(
        WorkspaceSources.idOf(source), Severity.WARNING, Code.REPORT_NOT_WRITTEN.id(), message);
  }
}
