package io.avirel.database;

import java.io.IOException;
import java.net.ConnectException;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;

/** Starts the embedded server again, on the same port, if it dies under a running app. */
final class Watchdog implements AutoCloseable {
  private final ScheduledExecutorService timer =
      Executors.newSingleThreadScheduledExecutor(
          task -> {
            Thread thread = new Thread(task, "database-watchdog");
            thread.setDaemon(true);
            return thread;
          });
  private final Path data;
  private final int port;
  private boolean closed;

  @SuppressWarnings("FutureReturnValueIgnored") // The task reports its own failures.
  Watchdog(Path data, int port) {
    this.data = data;
    this.port = port;
    timer.scheduleWithFixedDelay(this::check, 3, 3, TimeUnit.SECONDS);
  }

  @Override
  public synchronized void close() {
    closed = true;
    timer.shutdown();
  }

  private synchronized void check() {
    if (closed || answers()) {
      return;
    }
    System.err.println("The embedded PostgreSQL has stopped; starting it again.");
    try {
      // The server notes its own command line here, and pg_ctl repeats it.
      String command = Files.readString(data.resolve("postmaster.opts"));
      Path control = Path.of(command.substring(0, command.indexOf(" \""))).resolveSibling("pg_ctl");
      Files.deleteIfExists(data.resolve("postmaster.pid"));
      new ProcessBuilder(control.toString(), "restart", "--wait", "--pgdata", data.toString())
          .redirectErrorStream(true)
          .redirectOutput(
              ProcessBuilder.Redirect.appendTo(data.resolveSibling("postgres.log").toFile()))
          .start()
          .onExit()
          .join();
    } catch (IOException failure) {
      System.err.println("It could not be started: " + failure);
    }
  }

  private boolean answers() {
    try (Socket socket = new Socket("127.0.0.1", port)) {
      return socket.isConnected();
    } catch (IOException refused) {
      // Any other failure, such as too many open files, says nothing of the server.
      return !(refused instanceof ConnectException);
    }
  }
}
