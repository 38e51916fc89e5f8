package org.shopwright.ui.editor.wizards;

import java.nio.charset.StandardCharsets;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IProjectDescription;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.IExecutableExtension;
import org.eclipse.ui.dialogs.WizardNewProjectCreationPage;
import org.eclipse.ui.wizards.newresource.BasicNewProjectResourceWizard;
import org.jspecify.annotations.Nullable;
import org.shopwright.ui.build.ShopNature;

/** Creates a project with scheduling enabled, and a first shop file of the same name. */
public final class NewShopProjectWizard extends ShopWizard implements IExecutableExtension {
  private final WizardNewProjectCreationPage place = new WizardNewProjectCreationPage("project");
  private final ExamplePage example = new ExamplePage();
  private @Nullable IConfigurationElement declaration;

  public NewShopProjectWizard() {
    super("New Shop Project", "newShop");
    place.setTitle("Shop Project");
    place.setDescription("The shop files in this project are checked and scheduled on every save.");
  }

  @Override
  public void setInitializationData(
      IConfigurationElement element, @Nullable String property, @Nullable Object data) {
    declaration = element;
  }

  @Override
  public void addPages() {
    addPage(place);
    addPage(example);
  }

  @Override
  public boolean performFinish() {
    IProject project = place.getProjectHandle();
    IProjectDescription description =
        project.getWorkspace().newProjectDescription(project.getName());
    description.setLocationURI(place.useDefaults() ? null : place.getLocationURI());
    IFile file = project.getFile(project.getName() + ".shop");
    String text = example.text();
    boolean created =
        createAndOpen(
            file,
            monitor -> {
              project.create(description, null);
              project.open(null);
              project.setDefaultCharset(StandardCharsets.UTF_8.name(), null);
              ShopNature.enable(project, null);
              // The chosen folder may hold the user's own shop already.
              file.refreshLocal(0, null);
              if (!file.exists()) {
                write(file, text, monitor);
              }
            });
    if (created) {
      BasicNewProjectResourceWizard.updatePerspective(declaration);
    }
    return created;
  }
}
