package io.avirel.assessment.mel;

import static jakarta.ws.rs.core.MediaType.APPLICATION_JSON;

import io.avirel.fleet.FleetService;
import io.avirel.platform.persistence.Slice;
import io.avirel.platform.web.ListParams;
import io.avirel.platform.web.api.Api;
import io.quarkus.security.Authenticated;
import jakarta.inject.Inject;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestPath;

@Path(Api.ROOT + "/fleets")
@Tag(name = "Fleets")
@Produces(APPLICATION_JSON)
public class MelApi {
  @Inject FleetService fleets;
  @Inject MelRisks risks;

  @GET
  @Path("{id}/mel")
  @Authenticated
  @Operation(
      summary = "The fleet's minimum equipment list, with the risk as dispatched under each item")
  public Slice<MelItemRisk> list(@RestPath long id, @BeanParam ListParams params) {
    return risks.list(fleets.get(id).id(), params.forApi());
  }
}
