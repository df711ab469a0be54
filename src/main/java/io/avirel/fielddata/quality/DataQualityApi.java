package io.avirel.fielddata.quality;

import static jakarta.ws.rs.core.MediaType.APPLICATION_JSON;

import io.avirel.calc.Require;
import io.avirel.platform.web.ListParams;
import io.avirel.platform.web.Roles;
import io.avirel.platform.web.api.Api;
import io.quarkus.security.Authenticated;
import jakarta.annotation.security.RolesAllowed;
import jakarta.inject.Inject;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestHeader;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

@Path(Api.ROOT + "/fleets")
@Tag(name = "Reliability")
@Produces(APPLICATION_JSON)
public class DataQualityApi {
  @Inject DataQualityService quality;
  @Inject CompletePeriodService periods;

  @GET
  @Path("{id}/data-quality")
  @Authenticated
  @Operation(
      summary =
          "The fleet's complete period, the problems in its records, and a year of its hours and removals")
  public DataQuality get(
      @RestPath long id, @RestQuery @Nullable String until, @BeanParam ListParams params) {
    return quality.of(id, until, params.forApi());
  }

  @PUT
  @Path("{id}/complete-period")
  @Consumes(APPLICATION_JSON)
  @RolesAllowed(Roles.ENGINEER)
  @Operation(
      summary =
          "Set the months in which its removal records are complete; If-Match holds the version of `entered`")
  public DataQuality setPeriod(
      @RestPath long id,
      @RestHeader(Api.IF_MATCH) String version,
      CompletePeriodService.@Nullable PeriodRequest request) {
    periods.set(id, Api.version(version), Require.present("body", request));
    return quality.of(id, null, new ListParams().forApi());
  }
}
