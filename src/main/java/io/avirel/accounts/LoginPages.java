package io.avirel.accounts;

import static jakarta.ws.rs.core.MediaType.APPLICATION_FORM_URLENCODED;
import static jakarta.ws.rs.core.MediaType.TEXT_HTML;
import static java.util.Objects.requireNonNullElse;

import io.avirel.database.Refusal;
import io.avirel.database.Stored;
import io.avirel.text.Text;
import io.avirel.web.Form;
import io.avirel.web.Visit;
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
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/** Logging in and out. */
@Path("/")
@Produces(TEXT_HTML)
@PermitAll
public class LoginPages {
  @CheckedTemplate(basePath = "accounts")
  static class Templates {
    static native TemplateInstance login(Form form);
  }

  @Inject PasswordCheck passwords;
  @Inject Credentials credentials;
  @Inject Visit visit;

  @GET
  @Path("login")
  public TemplateInstance page(@RestQuery @Nullable String next) {
    return Templates.login(Form.empty().with("next", requireNonNullElse(next, "/")));
  }

  @POST
  @Path("login")
  @Consumes(APPLICATION_FORM_URLENCODED)
  public Response logIn(Form form) {
    return form.submit(
        () -> {
          Stored<Account> account =
              passwords
                  .verify(form.value("username"), form.verbatim("password"), visit.address())
                  .orElseThrow(() -> Refusal.invalid(Refusal.WHOLE_RECORD, Text.of("login_wrong")));
          visit.setCookie(Authentication.LOGIN_COOKIE, credentials.startLogin(account.id()));
          return visit.redirect(isOurOwn(form.value("next")) ? form.value("next") : "/");
        },
        () -> Templates.login(form));
  }

  @POST
  @Path("logout")
  @Consumes(APPLICATION_FORM_URLENCODED)
  public Response logOut() {
    visit.cookie(Authentication.LOGIN_COOKIE).ifPresent(credentials::endLogin);
    visit.clearCookie(Authentication.LOGIN_COOKIE);
    return visit.redirect("/login", "loggedOut");
  }

  /** Browsers read "//host" and "/\host" as another site. */
  private static boolean isOurOwn(String path) {
    return path.matches("/[a-z][\\w/?&=%.+-]*");
  }
}
