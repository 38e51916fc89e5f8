package org.shopwright.ui.editor.wizards;

import java.util.Objects;
import org.eclipse.core.resources.IFile;
import org.eclipse.ui.IImportWizard;
import org.jspecify.annotations.Nullable;

/** Turns a spreadsheet or a benchmark file into a shop file. */
public final class ImportWizard extends ShopWizard implements IImportWizard {
  private final ImportPage source = new ImportPage(this::suggestName);
  private @Nullable ShopFilePage place;
  private String suggested = "";

  public ImportWizard() {
    super("Import Shop", "importing");
  }

  @Override
  public void addPages() {
    place = new ShopFilePage(getSelection());
    addPage(source);
    addPage(place);
  }

  @Override
  public boolean performFinish() {
    IFile file = Objects.requireNonNull(place).file();
    String text = source.text();
    return createAndOpen(file, monitor -> write(file, text, monitor));
  }

  private void suggestName(String sourceName) {
    ShopFilePage page = Objects.requireNonNull(place);
    String name = page.getFileName();
    if (name.isEmpty() || name.equals(suggested)) {
      suggested = sourceName.replaceFirst("(?<=.)\\.[^.]*$", "") + ".shop";
      page.setFileName(suggested);
    }
  }
}
