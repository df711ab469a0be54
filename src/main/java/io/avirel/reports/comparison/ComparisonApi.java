package io.avirel.reports.comparison;

import static jakarta.ws.rs.core.MediaType.APPLICATION_JSON;

import io.avirel.platform.persistence.Slice;
import io.avirel.platform.web.api.Api;
import io.avirel.reports.frozen.SystemChange;
import io.quarkus.security.Authenticated;
import jakarta.inject.Inject;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;

@Path(Api.ROOT + "/reports")
@Tag(name = "Reports")
@Produces(APPLICATION_JSON)
@Authenticated
public class ComparisonApi {
  @Inject ComparisonService comparisons;

  @GET
  @Path("{id}/comparison")
  @Operation(summary = "What differs from another report, and which inputs caused it")
  public Slice<SystemChange> compare(@RestPath long id, @RestQuery long with) {
    return Slice.all(comparisons.compare(with, id));
  }

  @GET
  @Path("{id}/verification")
  @Operation(summary = "Recompute the report from its frozen inputs")
  public Verification verify(@RestPath long id) {
    return comparisons.verify(id);
  }
}
