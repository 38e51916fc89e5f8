package org.shopwright.ui.build;

import java.util.Arrays;
import java.util.Objects;
import java.util.stream.Stream;
import org.eclipse.core.resources.ICommand;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IProjectDescription;
import org.eclipse.core.resources.IProjectNature;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.jspecify.annotations.Nullable;
import org.shopwright.ui.ShopIds;

/** Marks a project whose shop files get markers and reports on save. It brings its builder. */
public final class ShopNature implements IProjectNature {
  private @Nullable IProject project;

  /** Tells whether the project is open and has both the nature and its builder. */
  public static boolean isEnabled(IProject project) {
    try {
      IProjectDescription description = project.getDescription();
      return description.hasNature(ShopIds.NATURE)
          && Arrays.stream(description.getBuildSpec()).anyMatch(ShopNature::isShopBuilder);
    } catch (CoreException closedOrMissing) {
      return false;
    }
  }

  /** Adds the nature, and the builder too where a project has lost only that. */
  public static void enable(IProject project, @Nullable IProgressMonitor monitor)
      throws CoreException {
    IProjectDescription description = project.getDescription();
    description.setNatureIds(
        Stream.concat(otherNatures(description), Stream.of(ShopIds.NATURE)).toArray(String[]::new));
    project.setDescription(description, monitor);
    addBuilder(project);
  }

  /** Removes the nature, and with it the builder, its markers and its reports. */
  public static void disable(IProject project, @Nullable IProgressMonitor monitor)
      throws CoreException {
    IProjectDescription description = project.getDescription();
    description.setNatureIds(otherNatures(description).toArray(String[]::new));
    project.setDescription(description, monitor);
  }

  @Override
  public void configure() throws CoreException {
    addBuilder(getProject());
  }

  @Override
  public void deconfigure() throws CoreException {
    IProjectDescription description = getProject().getDescription();
    description.setBuildSpec(
        Arrays.stream(description.getBuildSpec())
            .filter(command -> !isShopBuilder(command))
            .toArray(ICommand[]::new));
    getProject().setDescription(description, null);
    ShopBuilder.removeOutput(getProject());
  }

  @Override
  public IProject getProject() {
    return Objects.requireNonNull(project);
  }

  @Override
  public void setProject(IProject project) {
    this.project = project;
  }

  private static void addBuilder(IProject project) throws CoreException {
    IProjectDescription description = project.getDescription();
    ICommand[] commands = description.getBuildSpec();
    if (Arrays.stream(commands).noneMatch(ShopNature::isShopBuilder)) {
      ICommand builder = description.newCommand();
      builder.setBuilderName(ShopIds.BUILDER);
      description.setBuildSpec(
          Stream.concat(Arrays.stream(commands), Stream.of(builder)).toArray(ICommand[]::new));
      project.setDescription(description, null);
    }
  }

  private static Stream<String> otherNatures(IProjectDescription description) {
    return Arrays.stream(description.getNatureIds()).filter(id -> !ShopIds.NATURE.equals(id));
  }

  private static boolean isShopBuilder(ICommand command) {
    return ShopIds.BUILDER.equals(command.getBuilderName());
  }
}
