package io.avirel.platform.postgres;

import java.io.IOException;
import java.net.ConnectException;
import java.net.InetAddress;
import java.net.Socket;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;

/**
 * Watches the embedded server's port, and has the server started again if it dies under a running
 * app.
 */
final class DatabaseWatchdog implements AutoCloseable {
  private final ScheduledExecutorService timer =
      Executors.newSingleThreadScheduledExecutor(
          task -> {
            Thread thread = new Thread(task, "database-watchdog");
            thread.setDaemon(true);
            return thread;
          });
  private final int port;
  private final Runnable restart;
  private boolean closed;

  @SuppressWarnings("FutureReturnValueIgnored") // The task reports its own failures.
  DatabaseWatchdog(int port, Runnable restart) {
    this.port = port;
    this.restart = restart;
    timer.scheduleWithFixedDelay(this::check, 3, 3, TimeUnit.SECONDS);
  }

  /** Waits for a restart that is under way. */
  @Override
  public synchronized void close() {
    closed = true;
    timer.shutdown();
  }

  private synchronized void check() {
    if (!closed && !answers()) {
      System.err.println("The embedded PostgreSQL has stopped; starting it again.");
      try {
        restart.run();
      } catch (RuntimeException failure) {
        System.err.println("It could not be started: " + failure);
      }
    }
  }

  private boolean answers() {
    try (Socket socket = new Socket(InetAddress.getByAddress(new byte[] {127, 0, 0, 1}), port)) {
      return socket.isConnected();
    } catch (IOException refused) {
      // Any other failure, such as too many open files, says nothing of the server.
      return !(refused instanceof ConnectException);
    }
  }
}
