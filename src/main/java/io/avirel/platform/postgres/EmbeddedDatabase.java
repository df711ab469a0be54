package io.avirel.platform.postgres;

import static java.util.Objects.requireNonNull;

import io.avirel.platform.persistence.Secrets;
import io.zonky.test.db.postgres.embedded.EmbeddedPostgres;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;

/** A durable, password-protected PostgreSQL in a folder that only its owner can read. */
public final class EmbeddedDatabase implements AutoCloseable {
  private static final String MAJOR_VERSION = "17";
  private static final String USER = "postgres";
  private static final int ANY_PORT = 0;
  private static final int START_SECONDS = 5;
  private static final Duration PATIENCE = Duration.ofMinutes(2);

  private final FileChannel lock;
  private volatile EmbeddedPostgres server;
  private final String password;
  private final DatabaseWatchdog watchdog;

  private EmbeddedDatabase(FileChannel lock, Path data, EmbeddedPostgres server, String password) {
    this.lock = lock;
    this.server = server;
    this.password = password;
    watchdog = new DatabaseWatchdog(server.getPort(), () -> restart(data));
  }

  /** Opens the database in {@code home}, creating it, or recovering it after a crash. */
  public static EmbeddedDatabase start(Path home) throws IOException {
    Path folder = Files.createDirectories(home.resolve("database"));
    restrict(folder, "rwx------");
    FileChannel lock =
        FileChannel.open(
            folder.resolve("lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
    if (lock.tryLock() == null) {
      lock.close();
      throw new IOException("another Avirel is running on it");
    }
    Path data = folder.resolve("data");
    if (!Files.exists(data)) {
      create(folder, data);
    }
    String version = Files.readString(data.resolve("PG_VERSION")).strip();
    if (!version.equals(MAJOR_VERSION)) {
      lock.close();
      throw new IOException(
          "its data is of PostgreSQL %s, and this Avirel holds PostgreSQL %s. Make a backup with the Avirel that made the folder, and restore it into a new one"
              .formatted(version, MAJOR_VERSION));
    }
    stopOrphan(data);
    String password = Files.readString(folder.resolve("password"));
    return new EmbeddedDatabase(lock, data, launch(folder, data, password, ANY_PORT), password);
  }

  /** The Quarkus settings that connect to it. */
  public Map<String, String> settings() {
    return Map.of(
        "quarkus.datasource.jdbc.url",
            "jdbc:postgresql://127.0.0.1:" + server.getPort() + "/postgres",
        "quarkus.datasource.username", USER,
        "quarkus.datasource.password", password);
  }

  @Override
  public void close() {
    watchdog.close();
    try (lock) {
      server.close();
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  /** On the same port, so that the app's connections find it again. */
  private void restart(Path data) {
    try {
      stopOrphan(data);
      server.close();
      server = launch(requireNonNull(data.getParent()), data, password, server.getPort());
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  /** Builds the cluster aside and then moves it in, so a crash cannot leave half of one. */
  private static void create(Path folder, Path data) throws IOException {
    String password = Secrets.generate();
    Path passwordFile = folder.resolve("password");
    Files.writeString(
        passwordFile,
        password,
        StandardOpenOption.CREATE,
        StandardOpenOption.TRUNCATE_EXISTING,
        StandardOpenOption.SYNC);
    restrict(passwordFile, "rw-------");
    Path staging = Files.createTempDirectory(folder, "new-");
    launch(folder, staging, password, ANY_PORT).close();
    Files.move(staging, data, StandardCopyOption.ATOMIC_MOVE);
  }

  private static EmbeddedPostgres launch(Path folder, Path data, String password, int port)
      throws IOException {
    ProcessBuilder.Redirect log =
        ProcessBuilder.Redirect.appendTo(folder.resolve("postgres.log").toFile());
    return EmbeddedPostgres.builder()
        .setOverrideWorkingDirectory(folder.resolve("program").toFile())
        .setDataDirectory(data)
        .setPort(port)
        .setCleanDataDirectory(false)
        .setRegisterShutdownHook(false)
        .setPGStartupWait(PATIENCE)
        .setOutputRedirector(log)
        .setErrorRedirector(log)
        // The library hands its locale options to initdb as they are.
        .setLocaleConfig("auth", "scram-sha-256")
        .setLocaleConfig("auth-host", "scram-sha-256")
        .setLocaleConfig("auth-local", "scram-sha-256")
        .setLocaleConfig("pwfile", folder.resolve("password").toString())
        .setLocaleConfig("locale", "C")
        .setLocaleConfig("locale-provider", "builtin")
        .setLocaleConfig("builtin-locale", "C.UTF-8")
        .setConnectConfig("password", password)
        // Its defaults suit tests: they lose committed data in a crash.
        .setServerConfig("fsync", "on")
        .setServerConfig("synchronous_commit", "on")
        .setServerConfig("listen_addresses", "127.0.0.1")
        .setServerConfig("unix_socket_directories", "")
        .setServerConfig("max_connections", "50")
        .setServerConfig("log_checkpoints", "off")
        .start();
  }

  /** After a hard kill of the app its server lives on, and would block the next one. */
  private static void stopOrphan(Path data) throws IOException {
    Path pidFile = data.resolve("postmaster.pid");
    if (!Files.exists(pidFile)) {
      return;
    }
    List<String> lines = Files.readString(pidFile).lines().toList();
    String pid = lines.isEmpty() ? "" : lines.get(0);
    Optional<ProcessHandle> orphan =
        pid.matches("\\d{1,18}")
            ? ProcessHandle.of(Long.parseLong(pid))
                .filter(process -> serves(process.info(), data, lines))
            : Optional.empty();
    if (orphan.isPresent()) {
      stop(orphan.get(), pidFile);
    }
    // After a reboot the number may belong to some other process, which PostgreSQL would mistake
    // for a running server.
    Files.deleteIfExists(pidFile);
  }

  /**
   * Windows tells no arguments, so there the start time decides, which is the file's third line.
   */
  private static boolean serves(ProcessHandle.Info process, Path data, List<String> pidFile) {
    if (!process.command().orElse("").contains("postgres")) {
      return false;
    }
    if (process.arguments().isPresent()) {
      return Stream.of(process.arguments().get())
          .anyMatch(argument -> isSameFolder(argument, data));
    }
    return pidFile.size() > 2
        && pidFile.get(2).matches("\\d{1,18}")
        && process
            .startInstant()
            .filter(
                start ->
                    Math.abs(start.getEpochSecond() - Long.parseLong(pidFile.get(2)))
                        <= START_SECONDS)
            .isPresent();
  }

  private static boolean isSameFolder(String path, Path folder) {
    try {
      return Files.isSameFile(Path.of(path), folder);
    } catch (IOException | InvalidPathException notAFolder) {
      return false;
    }
  }

  private static void stop(ProcessHandle server, Path pidFile) throws IOException {
    server.destroy();
    // The server removes its file last. Its process may linger unreaped where no init runs.
    for (long waited = 0; Files.exists(pidFile) && server.isAlive(); waited += 50) {
      if (waited > PATIENCE.toMillis()) {
        throw new IOException(
            "PostgreSQL process " + server.pid() + " from an earlier run does not stop");
      }
      LockSupport.parkNanos(Duration.ofMillis(50).toNanos());
    }
  }

  private static void restrict(Path path, String permissions) throws IOException {
    if (path.getFileSystem().supportedFileAttributeViews().contains("posix")) {
      Files.setPosixFilePermissions(path, PosixFilePermissions.fromString(permissions));
    }
  }
}
