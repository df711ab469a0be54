package io.avirel.admin.login;

import static jakarta.ws.rs.core.MediaType.APPLICATION_FORM_URLENCODED;
import static jakarta.ws.rs.core.MediaType.TEXT_HTML;
import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.JsonNode;
import io.avirel.admin.accounts.Account;
import io.avirel.admin.accounts.Authentication;
import io.avirel.admin.accounts.CredentialService;
import io.avirel.platform.persistence.Secrets;
import io.avirel.platform.persistence.Stored;
import io.avirel.platform.text.Text;
import io.avirel.platform.validation.RefusedException;
import io.avirel.platform.web.BrowserRequest;
import io.avirel.platform.web.Links;
import io.avirel.platform.web.form.Form;
import io.quarkus.logging.Log;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.annotation.security.PermitAll;
import jakarta.inject.Inject;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.Response;
import java.util.stream.Stream;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/** Logging in and out. */
@Path("/")
@Produces(TEXT_HTML)
@PermitAll
public class LoginPages {
  private static final String SSO_COOKIE = "avirel_sso";
  private static final String NEXT_COOKIE = "avirel_next";

  @CheckedTemplate(basePath = "accounts")
  static class Templates {
    static native TemplateInstance login(Form form, boolean sso);
  }

  @Inject PasswordCheck passwords;
  @Inject CredentialService credentials;
  @Inject OidcProvider provider;
  @Inject SsoAccounts ssoAccounts;
  @Inject BrowserRequest browser;

  @GET
  @Path("login")
  public TemplateInstance page(@RestQuery @Nullable String next) {
    return loginPage(Form.empty().with("next", requireNonNullElse(next, "/")));
  }

  @POST
  @Path("login")
  @Consumes(APPLICATION_FORM_URLENCODED)
  public Response logIn(Form form) {
    return form.submit(
        () -> {
          Stored<Account> account =
              passwords
                  .verify(form.value("username"), form.verbatim("password"), browser.address())
                  .orElseThrow(
                      () ->
                          RefusedException.invalid(
                              RefusedException.WHOLE_RECORD, Text.of("login_wrong")));
          return enter(account, form.value("next"));
        },
        () -> loginPage(form));
  }

  @GET
  @Path("login/sso")
  public Response goToProvider(@RestQuery @Nullable String next) {
    Form form = Form.empty().with("next", Links.ownOrHome(requireNonNullElse(next, "/")));
    return form.submit(
        () -> {
          String secret = Secrets.generate();
          browser.setCookie(SSO_COOKIE, secret);
          browser.setCookie(NEXT_COOKIE, form.value("next"));
          return browser.redirect(provider.loginAddress(secret).toString());
        },
        () -> loginPage(form));
  }

  @GET
  @Path(OidcProvider.RETURN_PATH)
  public Response comeBack(
      @RestQuery @Nullable String state,
      @RestQuery @Nullable String code,
      @RestQuery @Nullable String error,
      @RestQuery("error_description") @Nullable String description) {
    Form form = Form.empty().with("next", browser.cookie(NEXT_COOKIE).orElse("/"));
    String secret = browser.cookie(SSO_COOKIE).orElse("");
    Stream.of(SSO_COOKIE, NEXT_COOKIE).forEach(browser::clearCookie);
    return form.submit(
        () -> {
          provider.requireOwnLogin(secret, requireNonNullElse(state, ""));
          if (error != null) {
            throw OidcProvider.refusedByProvider(error, description);
          }
          JsonNode claims = provider.claims(secret, requireNonNullElse(code, ""));
          return enter(
              ssoAccounts
                  .admit(claims)
                  .orElseThrow(
                      () ->
                          RefusedException.of(
                              RefusedException.Reason.FORBIDDEN,
                              RefusedException.WHOLE_RECORD,
                              Text.of("sso_noAccess"))),
              form.value("next"));
        },
        () -> loginPage(form));
  }

  @POST
  @Path("logout")
  @Consumes(APPLICATION_FORM_URLENCODED)
  public Response logOut() {
    browser.cookie(Authentication.LOGIN_COOKIE).ifPresent(credentials::endLogin);
    browser.clearCookie(Authentication.LOGIN_COOKIE);
    return browser.redirect("/login", "loggedOut");
  }

  private Response enter(Stored<Account> account, String next) {
    Log.infof("%s logged in from %s", account.data().username(), browser.address());
    browser.setCookie(Authentication.LOGIN_COOKIE, credentials.startLogin(account.id()));
    return browser.redirect(Links.ownOrHome(next));
  }

  private TemplateInstance loginPage(Form form) {
    return Templates.login(form, provider.enabled());
  }
}
