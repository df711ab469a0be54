package io.avirel.admin.login;

import static jakarta.ws.rs.core.MediaType.APPLICATION_FORM_URLENCODED;

import io.avirel.admin.accounts.AccountService;
import io.avirel.admin.accounts.Authentication;
import io.avirel.platform.text.Language;
import io.avirel.platform.web.BrowserRequest;
import io.avirel.platform.web.Links;
import io.avirel.platform.web.RequestLanguage;
import io.avirel.platform.web.form.Form;
import io.quarkus.security.identity.SecurityIdentity;
import jakarta.annotation.security.PermitAll;
import jakarta.inject.Inject;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;

@Path("/language")
@PermitAll
public class LanguagePages {
  @Inject AccountService accounts;
  @Inject SecurityIdentity identity;
  @Inject BrowserRequest browser;

  /** Kept in the browser, and for someone logged in also in their account. */
  @POST
  @Consumes(APPLICATION_FORM_URLENCODED)
  public Response choose(Form form) {
    Language language = Language.tagged(form.value("language")).orElse(Language.ENGLISH);
    browser.setLastingCookie(RequestLanguage.COOKIE, language.tag());
    if (browser.loggedIn()) {
      accounts.chooseLanguage(Authentication.accountId(identity), language);
    }
    return browser.redirect(Links.ownOrHome(form.value("next")));
  }
}
