package io.avirel.platform.web.api;

import com.fasterxml.jackson.annotation.JsonInclude;
import io.netty.handler.codec.http.HttpResponseStatus;
import java.util.Map;

/** An RFC 9457 problem document. {@code errors} repeats the detail by field, where there is one. */
public record Problem(
    String type,
    String title,
    int status,
    String detail,
    @JsonInclude(JsonInclude.Include.NON_EMPTY) Map<String, String> errors) {
  public static final String MEDIA_TYPE = "application/problem+json";

  public static Problem of(int status, String detail, Map<String, String> errors) {
    String title = HttpResponseStatus.valueOf(status).reasonPhrase();
    return new Problem("about:blank", title, status, detail, errors);
  }
}
