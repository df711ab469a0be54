package io.avirel.reports.export;

import static jakarta.ws.rs.core.MediaType.WILDCARD;

import io.quarkus.security.Authenticated;
import jakarta.inject.Inject;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.Response;
import java.io.IOException;
import org.jboss.resteasy.reactive.RestPath;

/** A report's downloads, which a page and the API offer alike. */
public abstract class ExportRoutes {
  @Inject ReportExporter exporter;

  @GET
  @Path("{id}/pdf")
  @Produces(WILDCARD)
  @Authenticated
  public Response pdf(@RestPath long id) throws IOException, InterruptedException {
    return exporter.pdf(id);
  }

  @GET
  @Path("{id}/xlsx")
  @Produces(WILDCARD)
  @Authenticated
  public Response workbook(@RestPath long id) {
    return exporter.workbook(id);
  }
}
