package io.avirel.planning;

import static jakarta.ws.rs.core.MediaType.APPLICATION_JSON;

import io.avirel.audit.RecordApi;
import io.avirel.database.Slice;
import io.avirel.database.Stored;
import io.avirel.jobs.Jobs;
import io.avirel.web.Api;
import io.avirel.web.Roles;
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
public class ScenarioApi extends RecordApi<Scenario> {
  @Inject Scenarios scenarios;
  @Inject Searches searches;
  @Inject PlanAdoptions adoptions;
  @Inject Jobs jobs;

  @GET
  @Authenticated
  public Slice<Stored<Scenario>> list(@RestQuery long fleetId) {
    return Slice.all(scenarios.inFleet(fleetId));
  }

  @GET
  @Path("{id}/search")
  @Authenticated
  @Operation(summary = "The search's progress, and its latest result")
  public Searches.Standing standing(@RestPath long id) {
    jobs.awaitBriefly(Scenarios.SEARCH_JOB, id);
    return searches.standing(id);
  }

  @POST
  @Path("{id}/search")
  @RolesAllowed(Roles.ENGINEER)
  public Searches.Standing search(@RestPath long id) {
    jobs.queue(Scenarios.SEARCH_JOB, scenarios.get(id).id());
    return standing(id);
  }

  @DELETE
  @Path("{id}/search")
  @RolesAllowed(Roles.ENGINEER)
  public void cancel(@RestPath long id) {
    jobs.cancel(Scenarios.SEARCH_JOB, id);
  }

  @POST
  @Path("{id}/adoption")
  @Consumes(APPLICATION_JSON)
  @RolesAllowed(Roles.ENGINEER)
  public void adopt(@RestPath long id, PlanAdoptions.Request request) {
    adoptions.adopt(id, request);
  }

  @Override
  protected Scenarios register() {
    return scenarios;
  }
}
