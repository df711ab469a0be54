package io.avirel.platform.history;

import static jakarta.ws.rs.core.MediaType.APPLICATION_JSON;

import io.avirel.platform.persistence.Slice;
import io.avirel.platform.web.ListParams;
import io.avirel.platform.web.Roles;
import io.avirel.platform.web.api.Api;
import io.quarkus.security.Authenticated;
import io.quarkus.security.ForbiddenException;
import io.quarkus.security.identity.SecurityIdentity;
import jakarta.inject.Inject;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestPath;

@Path(Api.ROOT + "/history")
@Tag(name = "History")
@Produces(APPLICATION_JSON)
@Authenticated
public class HistoryApi {
  @Inject History history;
  @Inject SecurityIdentity identity;

  @GET
  @Operation(summary = "Every change except to accounts, newest first")
  public Slice<HistoryEntry> all(@BeanParam ListParams params) {
    return history.except(HistoryPages.ACCOUNT, params.forApi());
  }

  @GET
  @Path("{kind: [a-zA-Z]+}/{id}")
  @Operation(summary = "The changes to one fleet, lruType, basis, system, survey or account")
  public Slice<HistoryEntry> of(
      @RestPath String kind, @RestPath long id, @BeanParam ListParams params) {
    if (kind.equals(HistoryPages.ACCOUNT) && !identity.hasRole(Roles.ADMIN)) {
      throw new ForbiddenException();
    }
    return history.of(new HistorySubject(kind, id), params.forApi());
  }
}
