package io.avirel.assessment.decisions;

import static jakarta.ws.rs.core.MediaType.APPLICATION_JSON;

import io.avirel.platform.web.Roles;
import io.avirel.platform.web.api.Api;
import io.quarkus.security.Authenticated;
import jakarta.annotation.security.RolesAllowed;
import jakarta.inject.Inject;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestHeader;
import org.jboss.resteasy.reactive.RestPath;

@Path(Api.ROOT + "/failures")
@Tag(name = "Results")
@Produces(APPLICATION_JSON)
@Consumes(APPLICATION_JSON)
public class DecisionApi {
  @Inject DecisionService decisions;

  @GET
  @Path("{id}/decision")
  @Authenticated
  public Classification get(@RestPath long id) {
    return decisions.of(id);
  }

  @PUT
  @Path("{id}/decision")
  @RolesAllowed(Roles.ENGINEER)
  @Operation(summary = "Confirm or override the class; If-Match holds the decisionVersion read")
  public Classification decide(
      @RestPath long id,
      @RestHeader(Api.IF_MATCH) String version,
      ClassDecision.DecisionRequest request) {
    return decisions.decide(id, Api.version(version), request);
  }

  @DELETE
  @Path("{id}/decision")
  @RolesAllowed(Roles.ENGINEER)
  public Classification withdraw(@RestPath long id, @RestHeader(Api.IF_MATCH) String version) {
    return decisions.withdraw(id, Api.version(version));
  }
}
