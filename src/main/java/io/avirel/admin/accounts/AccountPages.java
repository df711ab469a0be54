package io.avirel.admin.accounts;

import static jakarta.ws.rs.core.MediaType.APPLICATION_FORM_URLENCODED;
import static jakarta.ws.rs.core.MediaType.TEXT_HTML;

import io.avirel.platform.history.History;
import io.avirel.platform.history.HistoryPages;
import io.avirel.platform.history.HistorySubject;
import io.avirel.platform.persistence.Slice;
import io.avirel.platform.persistence.Stored;
import io.avirel.platform.web.BrowserRequest;
import io.avirel.platform.web.ListParams;
import io.avirel.platform.web.Pager;
import io.avirel.platform.web.Roles;
import io.avirel.platform.web.form.Form;
import io.avirel.platform.web.form.FormBinder;
import io.avirel.platform.web.form.Option;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.annotation.security.RolesAllowed;
import jakarta.inject.Inject;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.Response;
import java.util.List;
import org.jboss.resteasy.reactive.RestPath;
import org.jspecify.annotations.Nullable;

/** The admin's pages for other people's accounts. */
@Path("/accounts")
@Produces(TEXT_HTML)
@Consumes(APPLICATION_FORM_URLENCODED)
@RolesAllowed(Roles.ADMIN)
public class AccountPages {
  @CheckedTemplate(basePath = "accounts")
  static class Templates {
    static native TemplateInstance list(List<Stored<Account>> accounts, Pager pager);

    static native TemplateInstance edit(
        @Nullable Stored<Account> account,
        Form form,
        List<Option> roles,
        List<ApiToken> liveTokens);
  }

  @Inject AccountService accounts;
  @Inject CredentialService credentials;
  @Inject History history;
  @Inject FormBinder binder;
  @Inject BrowserRequest browser;

  @GET
  public TemplateInstance list(@BeanParam ListParams params) {
    Slice<Stored<Account>> slice = accounts.list(params.forPage());
    return Templates.list(slice.items(), Pager.of("/accounts", params.forPage(), slice));
  }

  @GET
  @Path("new")
  public TemplateInstance blank() {
    return page(null, Form.empty().with("role", Role.ENGINEER));
  }

  @POST
  @Path("new")
  public Response create(Form form) {
    return form.submit(
        () -> {
          accounts.create(binder.bind(form, Account.class), form.verbatim("password"));
          return browser.redirect("/accounts", "saved");
        },
        () -> page(null, form));
  }

  @GET
  @Path("{id}")
  public TemplateInstance edit(@RestPath long id) {
    return page(accounts.get(id), Form.of(accounts.get(id)));
  }

  @POST
  @Path("{id}")
  public Response update(@RestPath long id, Form form) {
    return form.submit(
        () -> {
          accounts.update(
              id, form.version(), binder.bind(form, Account.class), form.verbatim("password"));
          return browser.redirect("/accounts", "saved");
        },
        () -> page(accounts.get(id), form));
  }

  @GET
  @Path("{id}/history")
  public TemplateInstance history(@RestPath long id, @BeanParam ListParams params) {
    return HistoryPages.of(
        history,
        new HistorySubject(HistoryPages.ACCOUNT, id),
        accounts.get(id).data().username(),
        browser.path(),
        "/accounts/" + id,
        params);
  }

  @POST
  @Path("{id}/tokens/revoke")
  public Response revokeTokens(@RestPath long id) {
    credentials.revokeTokens(accounts.get(id).id());
    return browser.redirect("/accounts/" + id, "tokensRevoked");
  }

  private TemplateInstance page(@Nullable Stored<Account> account, Form form) {
    List<ApiToken> tokens = account == null ? List.of() : credentials.tokens(account.id());
    return Templates.edit(
        account,
        form,
        Option.of(Role.values()),
        tokens.stream().filter(token -> token.revokedAt() == null).toList());
  }
}
