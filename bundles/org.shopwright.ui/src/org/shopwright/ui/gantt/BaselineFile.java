package org.shopwright.ui.gantt;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.Status;
import org.shopwright.ide.DailyEdits;
import org.shopwright.ide.data.EditRefusedException;
import org.shopwright.language.Analysis;
import org.shopwright.language.source.BaselineFault;
import org.shopwright.language.source.BaselineSource;
import org.shopwright.language.source.FileErrors;
import org.shopwright.report.SourceId;
import org.shopwright.report.format.AtomicFile;
import org.shopwright.ui.state.ScheduledShop;
import org.shopwright.ui.state.ShopSession;

/**
 * A schedule as its shop's new baseline, ready to be written.
 *
 * @param source the baseline as the shop will read it
 * @param objection why the file that is in its place is not simply replaced
 */
record BaselineFile(BaselineSource source, Path location, Optional<String> objection) {
  /** For a valid schedule. It takes time in proportion to the shop. */
  static BaselineFile of(ShopSession shop, ScheduledShop shown) throws EditRefusedException {
    Analysis analysis = shown.analysis();
    String path = DailyEdits.baselinePath(analysis);
    BaselineSource old = BaselineSource.read(shop.savedFiles(), analysis.mainSource(), path);
    String why = old.fault().map(BaselineFault::reason).orElse("is not on a local disk");
    Optional<SourceId> id = old.id();
    Path location =
        id.flatMap(shop.savedFiles()::locationOf)
            .orElseThrow(() -> new EditRefusedException("The baseline " + path + " " + why + "."));
    return new BaselineFile(
        new BaselineSource(path, id, analysis.asBaseline(shown.report()), Optional.empty()),
        location,
        Files.exists(location) ? DailyEdits.objectionToReplacing(analysis, old) : Optional.empty());
  }

  /** Writes it whole or not at all. The workspace's local history keeps the one before. */
  void write() throws EditRefusedException {
    IFile[] files =
        ResourcesPlugin.getWorkspace().getRoot().findFilesForLocationURI(location.toUri());
    try {
      ResourcesPlugin.getWorkspace().run(monitor -> replace(files), null);
    } catch (CoreException failure) {
      throw new EditRefusedException(
          "The baseline " + source.path() + " cannot be written: " + failure.getMessage());
    }
  }

  private void replace(IFile[] files) throws CoreException {
    for (IFile file : files) {
      file.refreshLocal(IResource.DEPTH_ZERO, null);
      if (file.exists()) {
        // Appending nothing is the only way to add to the history without rewriting the file.
        file.appendContents(InputStream.nullInputStream(), IResource.KEEP_HISTORY, null);
      }
    }
    try {
      AtomicFile.write(location, source.text().getBytes(StandardCharsets.UTF_8));
    } catch (IOException failure) {
      throw new CoreException(Status.error(FileErrors.reason(failure), failure));
    }
    for (IFile file : files) {
      file.refreshLocal(IResource.DEPTH_ZERO, null);
    }
  }
}
