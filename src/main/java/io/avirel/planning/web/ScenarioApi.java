package io.avirel.planning.web;

import static jakarta.ws.rs.core.MediaType.APPLICATION_JSON;

import io.avirel.planning.Scenario;
import io.avirel.planning.ScenarioService;
import io.avirel.planning.search.PlanAdoptionService;
import io.avirel.planning.search.PlanSearchJob;
import io.avirel.platform.crud.CrudApi;
import io.avirel.platform.jobs.JobQueue;
import io.avirel.platform.persistence.Slice;
import io.avirel.platform.persistence.Stored;
import io.avirel.platform.web.Roles;
import io.avirel.platform.web.api.Api;
import io.quarkus.security.Authenticated;
import jakarta.annotation.security.RolesAllowed;
import jakarta.inject.Inject;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;

@Path(Api.ROOT + "/scenarios")
@Tag(name = "Planning")
@Produces(APPLICATION_JSON)
public class ScenarioApi extends CrudApi<Scenario> {
  @Inject ScenarioService scenarios;
  @Inject PlanSearchJob searchJob;
  @Inject PlanAdoptionService adoptions;
  @Inject JobQueue jobs;

  @GET
  @Authenticated
  public Slice<Stored<Scenario>> list(@RestQuery long fleetId) {
    return Slice.all(scenarios.inFleet(fleetId));
  }

  @GET
  @Path("{id}/search")
  @Authenticated
  @Operation(summary = "The search's progress, and its latest result")
  public PlanSearchJob.SearchStatus standing(@RestPath long id) {
    jobs.awaitBriefly(ScenarioService.SEARCH_JOB, id);
    return searchJob.statusOf(id);
  }

  @POST
  @Path("{id}/search")
  @RolesAllowed(Roles.ENGINEER)
  public PlanSearchJob.SearchStatus search(@RestPath long id) {
    jobs.queue(ScenarioService.SEARCH_JOB, scenarios.get(id).id());
    return standing(id);
  }

  @DELETE
  @Path("{id}/search")
  @RolesAllowed(Roles.ENGINEER)
  public void cancel(@RestPath long id) {
    jobs.cancel(ScenarioService.SEARCH_JOB, id);
  }

  @POST
  @Path("{id}/adoption")
  @Consumes(APPLICATION_JSON)
  @RolesAllowed(Roles.ENGINEER)
  public void adopt(@RestPath long id, PlanAdoptionService.PlanAdoption request) {
    adoptions.adopt(id, request);
  }

  @Override
  protected ScenarioService service() {
    return scenarios;
  }
}
