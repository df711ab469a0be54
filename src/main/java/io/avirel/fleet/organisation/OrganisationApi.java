package io.avirel.fleet.organisation;

import static jakarta.ws.rs.core.MediaType.APPLICATION_JSON;

import io.avirel.platform.persistence.Stored;
import io.avirel.platform.web.Roles;
import io.avirel.platform.web.api.Api;
import io.quarkus.security.Authenticated;
import jakarta.annotation.security.RolesAllowed;
import jakarta.inject.Inject;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestHeader;

@Path(Api.ROOT + "/organisation")
@Tag(name = "Fleets")
@Produces(APPLICATION_JSON)
@Consumes(APPLICATION_JSON)
public class OrganisationApi {
  @Inject OrganisationService organisation;

  @GET
  @Authenticated
  @Operation(summary = "Read the organisation's name and currency")
  public Stored<OrganisationSettings> get() {
    return organisation.settings();
  }

  @PUT
  @RolesAllowed(Roles.ENGINEER)
  @Operation(summary = "Replace them; If-Match holds the version that was read")
  public Stored<OrganisationSettings> update(
      @RestHeader(Api.IF_MATCH) String version, OrganisationSettings settings) {
    return organisation.replace(Api.version(version), settings);
  }
}
