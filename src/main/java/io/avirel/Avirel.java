package io.avirel;

import io.avirel.admin.backup.BackupFile;
import io.avirel.admin.backup.RestoreCommand;
import io.avirel.platform.postgres.EmbeddedDatabase;
import io.avirel.platform.validation.RefusedException;
import io.quarkus.runtime.Quarkus;
import io.quarkus.runtime.annotations.QuarkusMain;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Starts the embedded database unless an external one is set, and then the application. */
@QuarkusMain
public final class Avirel {
  private static final String JDBC_URL = "quarkus.datasource.jdbc.url";
  private static final String BACKUP_FOLDER = "avirel.backup.folder";
  private static final Map<String, String> FLAGS =
      Map.of("--demo", "avirel.demo", "--reset-admin-password", "avirel.admin.reset");

  private Avirel() {}

  public static void main(String... args) {
    // This must come before anything logs; after that, the JDK keeps its own log manager.
    System.setProperty("java.util.logging.manager", "org.jboss.logmanager.LogManager");
    boolean restoring = args.length == 2 && args[0].equals("--restore");
    if (restoring) {
      prepareRestore(Path.of(args[1]));
    } else {
      Stream.of(args).forEach(Avirel::raiseFlag);
    }
    if (environment("AVIREL_BACKUP_FOLDER").isEmpty()
        && System.getProperty(BACKUP_FOLDER) == null) {
      System.setProperty(BACKUP_FOLDER, home().resolve("backups").toString());
    }
    if (System.getProperty(JDBC_URL) == null
        && environment("QUARKUS_DATASOURCE_JDBC_URL").isEmpty()) {
      startEmbeddedDatabase();
    }
    if (restoring) {
      Quarkus.run(RestoreCommand.class, args[1]);
    } else {
      Quarkus.run(args);
    }
  }

  private static void raiseFlag(String flag) {
    String setting = FLAGS.get(flag);
    if (setting == null) {
      System.err.println("Usage: avirel [--demo] [--reset-admin-password] | --restore FILE");
      System.exit(flag.equals("--help") ? 0 : 2);
    } else {
      System.setProperty(setting, "true");
    }
  }

  /** A damaged backup is refused before even an empty database is made. */
  private static void prepareRestore(Path backup) {
    try {
      BackupFile.check(backup);
    } catch (RefusedException refused) {
      System.err.println(refused.getMessage());
      System.exit(1);
    }
    RestoreCommand.SETTINGS.forEach(System::setProperty);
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
