package io.avirel.admin.login;

import static jakarta.ws.rs.core.MediaType.APPLICATION_JSON;

import io.avirel.admin.accounts.Account;
import io.avirel.admin.accounts.AccountService;
import io.avirel.admin.accounts.ApiToken;
import io.avirel.admin.accounts.Authentication;
import io.avirel.admin.accounts.CredentialService;
import io.avirel.platform.persistence.Slice;
import io.avirel.platform.persistence.Stored;
import io.avirel.platform.validation.InputValidator;
import io.avirel.platform.web.BrowserRequest;
import io.avirel.platform.web.api.Api;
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

  @Inject AccountService accounts;
  @Inject CredentialService credentials;
  @Inject PasswordCheck passwords;
  @Inject InputValidator validator;
  @Inject SecurityIdentity identity;
  @Inject BrowserRequest browser;

  @GET
  public Stored<Account> me() {
    return accounts.get(Authentication.accountId(identity));
  }

  @PUT
  @Path("password")
  public void changePassword(PasswordChange change) {
    passwords.confirm(me().data().username(), validator.check(change).current(), browser.address());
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
  public RestResponse<ApiToken.Issued> issueToken(ApiToken.TokenRequest request) {
    return Api.created(credentials.issueToken(me().id(), request));
  }

  @DELETE
  @Path("tokens/{id}")
  public void revokeToken(@RestPath long id) {
    credentials.revokeToken(me().id(), id);
  }
}
