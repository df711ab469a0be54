package io.avirel.fleet.defaults;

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
import org.jboss.resteasy.reactive.RestPath;

@Path(Api.ROOT + "/fleets")
@Tag(name = "Fleets")
@Produces(APPLICATION_JSON)
@Consumes(APPLICATION_JSON)
public class FleetDefaultsApi {
  @Inject FleetDefaultsService defaults;
  @Inject ChapterNamesService chapters;

  @GET
  @Path("{id}/defaults")
  @Authenticated
  @Operation(summary = "Read the fleet's default times and costs")
  public Stored<FleetDefaults> defaults(@RestPath long id) {
    return defaults.of(id);
  }

  @PUT
  @Path("{id}/defaults")
  @RolesAllowed(Roles.ENGINEER)
  @Operation(summary = "Replace the defaults; If-Match holds the version that was read")
  public Stored<FleetDefaults> setDefaults(
      @RestPath long id, @RestHeader(Api.IF_MATCH) String version, FleetDefaults data) {
    return defaults.update(id, Api.version(version), data);
  }

  @GET
  @Path("{id}/chapters")
  @Authenticated
  @Operation(summary = "Read the fleet's own names for ATA codes")
  public Stored<ChapterNames> chapters(@RestPath long id) {
    return chapters.of(id);
  }

  @PUT
  @Path("{id}/chapters")
  @RolesAllowed(Roles.ENGINEER)
  @Operation(summary = "Replace those names; If-Match holds the version that was read")
  public Stored<ChapterNames> setChapters(
      @RestPath long id, @RestHeader(Api.IF_MATCH) String version, ChapterNames data) {
    return chapters.update(id, Api.version(version), data);
  }
}
