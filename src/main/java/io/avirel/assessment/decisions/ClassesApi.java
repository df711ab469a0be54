package io.avirel.assessment.decisions;

import static jakarta.ws.rs.core.MediaType.APPLICATION_JSON;

import io.avirel.fleet.FleetService;
import io.avirel.platform.persistence.Slice;
import io.avirel.platform.web.Roles;
import io.avirel.platform.web.api.Api;
import io.quarkus.security.Authenticated;
import jakarta.annotation.security.RolesAllowed;
import jakarta.inject.Inject;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestPath;

@Path(Api.ROOT + "/fleets")
@Tag(name = "Results")
@Produces(APPLICATION_JSON)
@Consumes(APPLICATION_JSON)
public class ClassesApi {
  @Inject FleetService fleets;
  @Inject ClassConfirmations confirmations;

  @GET
  @Path("{id}/classes")
  @Authenticated
  @Operation(summary = "The fleet's failures whose class waits for a decision or a review")
  public Slice<ClassConfirmations.UndecidedClass> undecided(@RestPath long id) {
    return Slice.all(confirmations.undecided(fleets.get(id).id()));
  }

  @POST
  @Path("{id}/classes")
  @RolesAllowed(Roles.ENGINEER)
  @Operation(summary = "Confirm many proposed classes: all of them, or none")
  public void confirm(@RestPath long id, ClassConfirmations.Confirmations request) {
    confirmations.confirm(fleets.get(id).id(), request);
  }
}
