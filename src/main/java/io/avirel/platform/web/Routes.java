package io.avirel.platform.web;

import io.smallrye.common.annotation.Blocking;
import jakarta.ws.rs.core.Application;

/** Every route runs on a worker thread, since all of them may wait for the database. */
@Blocking
public class Routes extends Application {
  public static boolean isApi(String path) {
    return path.equals("/api") || path.startsWith("/api/");
  }
}
