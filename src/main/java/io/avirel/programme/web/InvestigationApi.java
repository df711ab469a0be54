package io.avirel.programme.web;

import io.avirel.platform.crud.CrudApi;
import io.avirel.platform.web.Roles;
import io.avirel.platform.web.api.Api;
import io.avirel.programme.MonthlyReviewService;
import io.avirel.programme.investigations.FollowUp;
import io.avirel.programme.investigations.Investigation;
import io.avirel.programme.investigations.InvestigationService;
import io.avirel.programme.investigations.InvestigationState;
import io.quarkus.security.Authenticated;
import jakarta.annotation.security.RolesAllowed;
import jakarta.inject.Inject;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestPath;

@Path(Api.ROOT + "/investigations")
@Tag(name = "Programme")
public class InvestigationApi extends CrudApi<Investigation> {
  @Inject InvestigationService investigations;
  @Inject MonthlyReviewService reviews;

  @GET
  @Path("{id}/effect")
  @Authenticated
  @Operation(summary = "How it stands, and the rate before and after its actions")
  public FollowUp effect(@RestPath long id) {
    return reviews.followUp(id);
  }

  @POST
  @Path("{id}/ruling")
  @RolesAllowed(Roles.MANAGER)
  @Operation(summary = "Close it, or send it back")
  public InvestigationState rule(
      @RestPath long id, InvestigationService.InvestigationRuling ruling) {
    return investigations.rule(id, ruling);
  }

  @Override
  protected InvestigationService service() {
    return investigations;
  }
}
