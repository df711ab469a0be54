package io.avirel.accounts;

import static jakarta.ws.rs.core.MediaType.APPLICATION_FORM_URLENCODED;

import io.avirel.text.Language;
import io.avirel.web.Form;
import io.avirel.web.LanguageChoice;
import io.avirel.web.Links;
import io.avirel.web.Visit;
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
  @Inject Accounts accounts;
  @Inject SecurityIdentity identity;
  @Inject Visit visit;

  /** Kept in the browser, and for someone logged in also in their account. */
  @POST
  @Consumes(APPLICATION_FORM_URLENCODED)
  public Response choose(Form form) {
    Language language = Language.tagged(form.value("language")).orElse(Language.ENGLISH);
    visit.setLastingCookie(LanguageChoice.COOKIE, language.tag());
    if (visit.loggedIn()) {
      accounts.chooseLanguage(Authentication.accountId(identity), language);
    }
    return visit.redirect(Links.ownOrHome(form.value("next")));
  }
}
