package io.avirel.admin.accounts;

import static jakarta.ws.rs.core.MediaType.APPLICATION_JSON;

import io.avirel.platform.persistence.Slice;
import io.avirel.platform.persistence.Stored;
import io.avirel.platform.validation.InputValidator;
import io.avirel.platform.web.ListParams;
import io.avirel.platform.web.Roles;
import io.avirel.platform.web.api.Api;
import jakarta.annotation.security.RolesAllowed;
import jakarta.inject.Inject;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.DELETE;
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
import org.jspecify.annotations.Nullable;

@Path(Api.ROOT + "/accounts")
@Tag(name = "Accounts")
@Produces(APPLICATION_JSON)
@Consumes(APPLICATION_JSON)
@RolesAllowed(Roles.ADMIN)
public class AccountApi {
  public record NewAccount(
      String username, String displayName, @Nullable String email, Role role, String password) {}

  public record NewPassword(String password) {}

  @Inject AccountService accounts;
  @Inject CredentialService credentials;
  @Inject InputValidator validator;

  @GET
  public Slice<Stored<Account>> list(@BeanParam ListParams params) {
    return accounts.list(params.forApi());
  }

  @POST
  public RestResponse<Stored<Account>> create(NewAccount account) {
    validator.check(account);
    return Api.created(
        accounts.create(
            new Account(
                account.username(), account.displayName(), account.email(), account.role(), false),
            account.password()));
  }

  @GET
  @Path("{id}")
  public Stored<Account> get(@RestPath long id) {
    return accounts.get(id);
  }

  @PUT
  @Path("{id}")
  public Stored<Account> update(
      @RestPath long id, @RestHeader(Api.IF_MATCH) String version, Account account) {
    return accounts.update(id, Api.version(version), account);
  }

  @PUT
  @Path("{id}/password")
  @Operation(summary = "Set a password, and end the account's logins and API tokens")
  public void setPassword(@RestPath long id, NewPassword body) {
    accounts.resetPassword(id, validator.check(body).password());
  }

  @GET
  @Path("{id}/tokens")
  @Operation(summary = "The account's API tokens, without their secrets")
  public Slice<ApiToken> tokens(@RestPath long id) {
    return Slice.all(credentials.tokens(accounts.get(id).id()));
  }

  @DELETE
  @Path("{id}/tokens")
  @Operation(summary = "Revoke all of the account's API tokens")
  public void revokeTokens(@RestPath long id) {
    credentials.revokeTokens(accounts.get(id).id());
  }
}
