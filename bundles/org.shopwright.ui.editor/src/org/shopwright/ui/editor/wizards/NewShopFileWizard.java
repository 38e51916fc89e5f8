package org.shopwright.ui.editor.wizards;

import java.util.Objects;
import org.eclipse.core.resources.IFile;
import org.jspecify.annotations.Nullable;

/** Creates a shop file from an example. */
public final class NewShopFileWizard extends ShopWizard {
  private final ExamplePage example = new ExamplePage();
  private @Nullable ShopFilePage place;

  public NewShopFileWizard() {
    super("New Shop File", "newShop");
  }

  @Override
  public void addPages() {
    place = new ShopFilePage(getSelection());
    addPage(place);
    addPage(example);
  }

  @Override
  public boolean performFinish() {
    IFile file = Objects.requireNonNull(place).file();
    String text = example.text();
    return createAndOpen(file, monitor -> write(file, text, monitor));
  }
}
