package io.avirel.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.avirel.text.Text;
import jakarta.inject.Inject;
import jakarta.ws.rs.container.ContainerRequestContext;
import jakarta.ws.rs.core.Response;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.security.MessageDigest;
import java.util.Optional;
import java.util.Set;
import org.jboss.resteasy.reactive.server.ServerRequestFilter;

/**
 * Refuses any change through a page that does not bring back the browser's token. The API is left
 * alone: it ignores cookies, and its bodies must not be read as forms.
 */
class CsrfFilter {
  @Inject Visit visit;
  @Inject ErrorResponses errors;

  @ServerRequestFilter
  Optional<Response> verify(ContainerRequestContext request) throws IOException {
    if (Set.of("GET", "HEAD", "OPTIONS").contains(request.getMethod())
        || Routes.isApi(visit.path())) {
      return Optional.empty();
    }
    byte[] body = request.getEntityStream().readAllBytes();
    request.setEntityStream(new ByteArrayInputStream(body));
    byte[] sent = Form.parse(body).value("csrf").getBytes(UTF_8);
    boolean matches =
        visit
            .expectedCsrfToken()
            .filter(token -> MessageDigest.isEqual(token.getBytes(UTF_8), sent))
            .isPresent();
    return matches ? Optional.empty() : Optional.of(errors.respond(403, Text.of("error_csrf")));
  }
}
