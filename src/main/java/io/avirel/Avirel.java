package io.avirel;

import io.avirel.database.EmbeddedDatabase;
import io.quarkus.runtime.Quarkus;
import io.quarkus.runtime.annotations.QuarkusMain;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;

/** Starts the embedded database unless an external one is set, and then the application. */
@QuarkusMain
public final class Avirel {
  private static final String JDBC_URL = "quarkus.datasource.jdbc.url";
  private static final Map<String, String> FLAGS =
      Map.of("--demo", "avirel.demo", "--reset-admin-password", "avirel.admin.reset");

  private Avirel() {}

  public static void main(String... args) {
    // Before anything logs, or the JDK's own manager is locked in.
    System.setProperty("java.util.logging.manager", "org.jboss.logmanager.LogManager");
    for (String arg : args) {
      String setting = FLAGS.get(arg);
      if (setting == null) {
        System.err.println("Usage: avirel [--demo] [--reset-admin-password]");
        System.exit(arg.equals("--help") ? 0 : 2);
      } else {
        System.setProperty(setting, "true");
      }
    }
    if (System.getProperty(JDBC_URL) == null
        && environment("QUARKUS_DATASOURCE_JDBC_URL").isEmpty()) {
      startEmbeddedDatabase();
    }
    Quarkus.run(args);
  }

  private static void startEmbeddedDatabase() {
    Path home = home();
    try {
      EmbeddedDatabase database = EmbeddedDatabase.start(home);
      database.settings().forEach(System::setProperty);
      Runtime.getRuntime().addShutdownHook(new Thread(() -> stopAfterQuarkus(database)));
    } catch (IOException | IllegalStateException failure) {
      System.err.println(
          "Avirel cannot open its database in " + home + ": " + failure.getMessage());
      System.exit(1);
    }
  }

  private static void stopAfterQuarkus(EmbeddedDatabase database) {
    Startup.awaitShutdown();
    database.close();
  }

  private static Path home() {
    String folder = Boolean.getBoolean("avirel.demo") ? ".avirel-demo" : ".avirel";
    return environment("AVIREL_HOME")
        .map(Path::of)
        .orElseGet(() -> Path.of(System.getProperty("user.home"), folder))
        .toAbsolutePath();
  }

  private static Optional<String> environment(String name) {
    return Optional.ofNullable(System.getenv(name)).filter(value -> !value.isBlank());
  }
}
