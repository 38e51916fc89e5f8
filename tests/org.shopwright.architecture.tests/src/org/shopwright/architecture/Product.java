package org.shopwright.architecture;

import com.tngtech.archunit.ArchConfiguration;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;

/** The classes of all bundles, generated ones included. */
final class Product {
  static final JavaClasses CLASSES = importClasses();

  private Product() {}

  private static JavaClasses importClasses() {
    ArchConfiguration.get().setResolveMissingDependenciesFromClassPath(false);
    return new ClassFileImporter()
        .withImportOption(location -> !location.contains("/shopwright/architecture/"))
        .importPackages("org.shopwright");
  }
}
