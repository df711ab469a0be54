package io.avirel.assessment.web;

import static jakarta.ws.rs.core.MediaType.APPLICATION_JSON;

import io.avirel.assessment.summaries.MovedVerdicts;
import io.avirel.fleet.FleetService;
import io.avirel.platform.persistence.Slice;
import io.avirel.platform.web.Roles;
import io.avirel.platform.web.api.Api;
import io.quarkus.security.Authenticated;
import jakarta.annotation.security.RolesAllowed;
import jakarta.inject.Inject;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestPath;

@Path(Api.ROOT + "/fleets")
@Tag(name = "Results")
@Produces(APPLICATION_JSON)
public class MovedVerdictApi {
  @Inject FleetService fleets;
  @Inject MovedVerdicts movedVerdicts;

  @GET
  @Path("{id}/moved-verdicts")
  @Authenticated
  @Operation(summary = "The systems whose verdict a new version of the method has changed")
  public Slice<MovedVerdicts.MovedVerdict> list(@RestPath long id) {
    return Slice.all(movedVerdicts.inFleet(fleets.get(id).id()));
  }

  @DELETE
  @Path("{id}/moved-verdicts")
  @RolesAllowed(Roles.ENGINEER)
  @Operation(summary = "Mark those changes as seen, which empties the list")
  public void markSeen(@RestPath long id) {
    movedVerdicts.markSeen(fleets.get(id).id());
  }
}
