package io.avirel.fleet.organisation;

import static jakarta.ws.rs.core.MediaType.APPLICATION_FORM_URLENCODED;
import static jakarta.ws.rs.core.MediaType.TEXT_HTML;

import io.avirel.platform.web.BrowserRequest;
import io.avirel.platform.web.Roles;
import io.avirel.platform.web.form.Form;
import io.avirel.platform.web.form.FormBinder;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import io.quarkus.security.Authenticated;
import jakarta.annotation.security.RolesAllowed;
import jakarta.inject.Inject;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.Response;

@Path("/organisation")
@Produces(TEXT_HTML)
@Consumes(APPLICATION_FORM_URLENCODED)
public class OrganisationPages {
  @CheckedTemplate(basePath = "fleet")
  static class Templates {
    static native TemplateInstance organisation(Form form);
  }

  @Inject OrganisationService organisation;
  @Inject FormBinder binder;
  @Inject BrowserRequest browser;

  @GET
  @Authenticated
  public TemplateInstance open() {
    return Templates.organisation(Form.of(organisation.settings()));
  }

  @POST
  @RolesAllowed(Roles.ENGINEER)
  public Response save(Form form) {
    return form.submit(
        () -> {
          organisation.replace(form.version(), binder.bind(form, OrganisationSettings.class));
          return browser.redirect("/", "saved");
        },
        () -> Templates.organisation(form));
  }
}
