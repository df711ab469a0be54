package io.avirel.platform.web.api;

import io.avirel.platform.text.Text;
import io.avirel.platform.validation.RefusedException;
import org.jboss.resteasy.reactive.RestResponse;
import org.jspecify.annotations.Nullable;

/** The conventions of the JSON API. */
public final class Api {
  public static final String ROOT = "/api/v1";

  /** Carries the version that an edit started from. */
  public static final String IF_MATCH = "If-Match";

  private Api() {}

  public static long version(@Nullable String ifMatch) {
    if (ifMatch == null || !ifMatch.matches("\"?\\d{1,18}\"?")) {
      throw RefusedException.of(
          RefusedException.Reason.VERSION_REQUIRED, IF_MATCH, Text.of("invalid_noVersion"));
    }
    return Long.parseLong(ifMatch.replace("\"", ""));
  }

  public static <T> RestResponse<T> created(T body) {
    return RestResponse.status(RestResponse.Status.CREATED, body);
  }
}
