package io.avirel.testing;

import com.tngtech.archunit.ArchConfiguration;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;

/** The product's compiled classes, read once because that takes seconds. */
public final class ProductClasses {
  public static final JavaClasses ALL =
      ArchConfiguration.withThreadLocalScope(
          settings -> {
            // Reading the libraries' classes too is slow, and fails under Quarkus's class loader.
            settings.setResolveMissingDependenciesFromClassPath(false);
            return new ClassFileImporter().importPath("target/classes");
          });

  private ProductClasses() {}
}
