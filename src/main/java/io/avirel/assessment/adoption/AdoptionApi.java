package io.avirel.assessment.adoption;

import static jakarta.ws.rs.core.MediaType.APPLICATION_JSON;
import static java.util.Objects.requireNonNullElse;

import io.avirel.fielddata.statistics.web.ScopeParams;
import io.avirel.fleet.lrutypes.LruType;
import io.avirel.platform.persistence.Slice;
import io.avirel.platform.persistence.Stored;
import io.avirel.platform.web.Roles;
import io.avirel.platform.web.api.Api;
import io.quarkus.security.Authenticated;
import jakarta.annotation.security.RolesAllowed;
import jakarta.inject.Inject;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

@Path(Api.ROOT + "/reliability")
@Tag(name = "Reliability")
@Produces(APPLICATION_JSON)
public class AdoptionApi {
  @Inject RateAdoptionService adoptions;

  @GET
  @Path("{id}/adoption")
  @Authenticated
  @Operation(summary = "The field rates that would be adopted, and what they would change")
  public RateProposal propose(
      @RestPath long id, @BeanParam ScopeParams scoped, @RestQuery @Nullable Boolean withMakers) {
    return RateProposal.of(adoptions.proposeOne(id, scoped.scope(), withMakers));
  }

  @POST
  @Path("{id}/adoption")
  @RolesAllowed(Roles.ENGINEER)
  @Operation(summary = "Adopt them; the token is the proposal's")
  public Stored<LruType> adopt(
      @RestPath long id,
      @BeanParam ScopeParams scoped,
      @RestQuery @Nullable Boolean withMakers,
      @RestQuery @Nullable String token) {
    // Released programs send no confirmation, so here the token stands for it.
    return adoptions
        .adopt(
            () -> adoptions.proposeOne(id, scoped.scope(), withMakers),
            requireNonNullElse(token, ""),
            /* confirmed= */ true)
        .get(0);
  }

  @GET
  @Path("adoption")
  @Authenticated
  @Operation(summary = "The field rates of several LRU types, and what they would change together")
  public RatesProposal proposeMany(@BeanParam ChosenTypes chosen, @BeanParam ScopeParams scoped) {
    return adoptions.proposeMany(chosen.ids(), scoped.scope());
  }

  @POST
  @Path("adoption")
  @RolesAllowed(Roles.ENGINEER)
  @Operation(summary = "Adopt them all, or none; the token is the proposal's")
  public Slice<Stored<LruType>> adoptMany(
      @BeanParam ChosenTypes chosen,
      @BeanParam ScopeParams scoped,
      @RestQuery @Nullable String token,
      @RestQuery boolean confirmed) {
    return Slice.all(
        adoptions.adopt(
            () -> adoptions.proposeMany(chosen.ids(), scoped.scope()),
            requireNonNullElse(token, ""),
            confirmed));
  }
}
