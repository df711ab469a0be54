package io.avirel.accounts;

import static jakarta.ws.rs.core.MediaType.APPLICATION_JSON;

import io.avirel.database.Slice;
import io.avirel.database.Stored;
import io.avirel.database.Validation;
import io.avirel.web.Api;
import io.avirel.web.Visit;
import io.quarkus.security.Authenticated;
import io.quarkus.security.identity.SecurityIdentity;
import jakarta.inject.Inject;
import jakarta.validation.constraints.NotNull;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestResponse;

@Path(Api.ROOT + "/profile")
@Tag(name = "Accounts")
@Produces(APPLICATION_JSON)
@Consumes(APPLICATION_JSON)
@Authenticated
public class ProfileApi {
  public record PasswordChange(@NotNull String current, @NotNull String password) {}

  @Inject Accounts accounts;
  @Inject Credentials credentials;
  @Inject PasswordCheck passwords;
  @Inject Validation validation;
  @Inject SecurityIdentity identity;
  @Inject Visit visit;

  @GET
  public Stored<Account> me() {
    return accounts.get(Authentication.accountId(identity));
  }

  @PUT
  @Path("password")
  public void changePassword(PasswordChange change) {
    passwords.confirm(me().data().username(), validation.check(change).current(), visit.address());
    accounts.changePassword(me().id(), change.password());
  }

  @GET
  @Path("tokens")
  public Slice<ApiToken> tokens() {
    return Slice.all(credentials.tokens(me().id()));
  }

  @POST
  @Path("tokens")
  @Operation(summary = "Issue an API token; only this answer holds its secret")
  public RestResponse<ApiToken.Issued> issueToken(ApiToken.Request request) {
    return Api.created(credentials.issueToken(me().id(), request));
  }

  @DELETE
  @Path("tokens/{id}")
  public void revokeToken(@RestPath long id) {
    credentials.revokeToken(me().id(), id);
  }
}
