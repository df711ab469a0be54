package io.avirel.analyses;

import static jakarta.ws.rs.core.MediaType.APPLICATION_JSON;

import io.avirel.analyses.results.AnalysisResult;
import io.avirel.assessment.AssessmentService;
import io.avirel.fleet.FleetService;
import io.avirel.platform.crud.CrudApi;
import io.avirel.platform.persistence.Slice;
import io.avirel.platform.persistence.Stored;
import io.avirel.platform.web.ListParams;
import io.avirel.platform.web.api.Api;
import io.avirel.systems.SystemService;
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
public class AnalysisApi extends CrudApi<Analysis> {
  @Inject AnalysisService analyses;
  @Inject FleetService fleets;
  @Inject SystemService systems;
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
  public AnalysisResult answer(@RestPath long id) {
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
  protected AnalysisService service() {
    return analyses;
  }
}
