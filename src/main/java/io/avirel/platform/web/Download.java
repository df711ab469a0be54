package io.avirel.platform.web;

import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.StreamingOutput;

/** A file for the browser to save. */
public final class Download {
  private Download() {}

  /** {@code name} goes into a header, so it is ours and never a user's text. */
  public static Response of(String name, String mediaType, StreamingOutput content) {
    return Response.ok(content, mediaType)
        .header(HttpHeaders.CONTENT_DISPOSITION, "attachment; filename=\"" + name + "\"")
        .build();
  }
}
