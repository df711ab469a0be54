package io.avirel.systems;

import static jakarta.ws.rs.core.MediaType.APPLICATION_JSON;

import io.avirel.audit.RecordApi;
import io.avirel.database.Slice;
import io.avirel.database.Stored;
import io.avirel.web.Api;
import io.avirel.web.Roles;
import io.quarkus.security.Authenticated;
import jakarta.annotation.security.RolesAllowed;
import jakarta.inject.Inject;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestHeader;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestResponse;

@Path(Api.ROOT + "/systems")
@Tag(name = "Systems")
@Produces(APPLICATION_JSON)
@Consumes(APPLICATION_JSON)
public class SystemApi extends RecordApi<AvionicsSystem> {
  @Inject Systems systems;
  @Inject Units units;
  @Inject Conditions conditions;
  @Inject CommonCauses causes;
  @Inject Failures failures;
  @Inject Plans plans;
  @Inject SystemCopier copier;

  @GET
  @Path("{id}/units")
  @Authenticated
  public Slice<Stored<InstalledUnit>> units(@RestPath long id) {
    return Slice.all(units.inSystem(systems.get(id).id()));
  }

  @GET
  @Path("{id}/conditions")
  @Authenticated
  public Slice<Stored<Condition>> conditions(@RestPath long id) {
    return Slice.all(conditions.inSystem(systems.get(id).id()));
  }

  @GET
  @Path("{id}/common-causes")
  @Authenticated
  public Slice<Stored<CommonCause>> commonCauses(@RestPath long id) {
    return Slice.all(causes.inSystem(systems.get(id).id()));
  }

  @GET
  @Path("{id}/failures")
  @Authenticated
  public Slice<Stored<FunctionalFailure>> failures(@RestPath long id) {
    return Slice.all(failures.inSystem(systems.get(id).id()));
  }

  @GET
  @Path("{id}/plan")
  @Authenticated
  public Stored<Plan> plan(@RestPath long id) {
    return plans.of(id);
  }

  @PUT
  @Path("{id}/plan")
  @RolesAllowed(Roles.ENGINEER)
  public Stored<Plan> setPlan(
      @RestPath long id, @RestHeader(Api.IF_MATCH) String version, Plan plan) {
    return plans.update(id, Api.version(version), plan);
  }

  @POST
  @Path("{id}/copies")
  @RolesAllowed(Roles.ENGINEER)
  @Operation(summary = "Copy the system, without its class decisions, into a fleet")
  public RestResponse<Stored<AvionicsSystem>> copy(
      @RestPath long id, SystemCopier.Destination destination) {
    return Api.created(copier.copy(id, destination));
  }

  @Override
  protected Systems register() {
    return systems;
  }
}
