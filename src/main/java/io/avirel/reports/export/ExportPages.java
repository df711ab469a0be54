package io.avirel.reports.export;

import static jakarta.ws.rs.core.MediaType.WILDCARD;

import io.quarkus.security.Authenticated;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.Response;
import org.jboss.resteasy.reactive.RestPath;

@Path("/reports")
public class ExportPages extends ExportRoutes {
  @GET
  @Path("{id}/json")
  @Produces(WILDCARD)
  @Authenticated
  public Response json(@RestPath long id) {
    return exporter.json(id);
  }
}
