package io.avirel.reports.export;

import static jakarta.ws.rs.core.MediaType.APPLICATION_JSON;

import io.avirel.platform.web.api.Api;
import io.quarkus.security.Authenticated;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.Response;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestPath;

@Path(Api.ROOT + "/reports")
@Tag(name = "Reports")
public class ExportApi extends ExportRoutes {
  @GET
  @Path("{id}/json")
  @Produces(APPLICATION_JSON)
  @Authenticated
  public Response json(@RestPath long id) {
    return exporter.json(id);
  }
}
