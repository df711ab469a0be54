package io.avirel.platform.web.filter;

import io.avirel.platform.web.BrowserRequest;
import io.avirel.platform.web.MultipartRoute;
import io.avirel.platform.web.Routes;
import io.avirel.platform.web.form.Form;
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
  @Inject BrowserRequest browser;

  @ServerRequestFilter
  void verify(ContainerRequestContext request, ResourceInfo route) throws IOException {
    if (Set.of("GET", "HEAD", "OPTIONS").contains(request.getMethod())
        || Routes.isApi(browser.path())
        || route.getResourceMethod().isAnnotationPresent(MultipartRoute.class)) {
      return;
    }
    byte[] body = request.getEntityStream().readAllBytes();
    request.setEntityStream(new ByteArrayInputStream(body));
    browser.requireCsrfToken(Form.parse(body).value("csrf"));
  }
}
