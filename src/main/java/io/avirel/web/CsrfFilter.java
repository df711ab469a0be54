package io.avirel.web;

import jakarta.inject.Inject;
import jakarta.ws.rs.container.ContainerRequestContext;
import jakarta.ws.rs.container.ResourceInfo;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.Set;
import org.jboss.resteasy.reactive.server.ServerRequestFilter;

/**
 * Refuses any change through a page that does not bring back the browser's token. The API is left
 * alone: it ignores cookies, and its bodies must not be read as forms.
 */
class CsrfFilter {
  @Inject Visit visit;

  @ServerRequestFilter
  void verify(ContainerRequestContext request, ResourceInfo route) throws IOException {
    if (Set.of("GET", "HEAD", "OPTIONS").contains(request.getMethod())
        || Routes.isApi(visit.path())
        || route.getResourceMethod().isAnnotationPresent(Upload.class)) {
      return;
    }
    byte[] body = request.getEntityStream().readAllBytes();
    request.setEntityStream(new ByteArrayInputStream(body));
    visit.requireCsrfToken(Form.parse(body).value("csrf"));
  }
}
