package io.avirel.analyses;

import static jakarta.ws.rs.core.MediaType.APPLICATION_JSON;

import io.avirel.audit.RecordApi;
import io.avirel.classification.AssessmentService;
import io.avirel.database.Slice;
import io.avirel.database.Stored;
import io.avirel.fleet.Fleets;
import io.avirel.systems.Systems;
import io.avirel.web.Api;
import io.avirel.web.ListParams;
import io.quarkus.security.Authenticated;
import jakarta.inject.Inject;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

@Path(Api.ROOT + "/analyses")
@Tag(name = "Analyses")
@Produces(APPLICATION_JSON)
public class AnalysisApi extends RecordApi<Analysis> {
  @Inject Analyses analyses;
  @Inject Fleets fleets;
  @Inject Systems systems;
  @Inject AssessmentService assessments;

  @GET
  @Authenticated
  public Slice<Stored<Analysis>> list(
      @RestQuery @Nullable Long systemId, @BeanParam ListParams params) {
    return analyses.list(systemId, params.forApi());
  }

  @GET
  @Path("{id}/answer")
  @Authenticated
  public Answer answer(@RestPath long id) {
    return analyses.get(id).data().solve();
  }

  @GET
  @Path("fleets/{id}")
  @Authenticated
  @Operation(summary = "A fleet's sum by class, and the units that its systems share")
  public FleetStates fleet(@RestPath long id) {
    return FleetStates.of(fleets.get(id), systems, assessments);
  }

  @Override
  protected Analyses register() {
    return analyses;
  }
}
