package io.avirel.assessment.setup;

import static jakarta.ws.rs.core.MediaType.APPLICATION_JSON;

import io.avirel.fleet.FleetService;
import io.avirel.platform.persistence.Slice;
import io.avirel.platform.web.api.Api;
import io.quarkus.security.Authenticated;
import jakarta.inject.Inject;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestPath;

@Path(Api.ROOT + "/fleets")
@Tag(name = "Results")
@Produces(APPLICATION_JSON)
public class SetupApi {
  @Inject FleetService fleets;
  @Inject SetupList setup;

  @GET
  @Path("{id}/setup")
  @Authenticated
  @Operation(summary = "What the fleet lacks, in the order that unlocks the most results")
  public Slice<SetupStep> steps(@RestPath long id) {
    return Slice.all(setup.of(fleets.get(id).id()));
  }
}
