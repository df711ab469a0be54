package io.avirel.assessment.rulings;

import static jakarta.ws.rs.core.MediaType.APPLICATION_FORM_URLENCODED;
import static jakarta.ws.rs.core.MediaType.TEXT_HTML;

import io.avirel.assessment.FailureAssessment;
import io.avirel.platform.persistence.Stored;
import io.avirel.platform.web.BrowserRequest;
import io.avirel.platform.web.Roles;
import io.avirel.platform.web.form.Form;
import io.avirel.platform.web.form.FormBinder;
import io.avirel.systems.AvionicsSystem;
import io.avirel.systems.SystemService;
import io.avirel.systems.failures.FailureService;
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
import org.jboss.resteasy.reactive.RestPath;

/** A failure's findings, each with a form to rule on it. */
@Path("/failures")
@Produces(TEXT_HTML)
@Consumes(APPLICATION_FORM_URLENCODED)
public class RulingPages {
  @CheckedTemplate(basePath = "assessment")
  static class Templates {
    static native TemplateInstance findings(
        FailureAssessment failure, Stored<AvionicsSystem> system, Form form);
  }

  @Inject RulingService rulings;
  @Inject FailureService failures;
  @Inject SystemService systems;
  @Inject FormBinder binder;
  @Inject BrowserRequest browser;

  @GET
  @Path("{id}/findings")
  @Authenticated
  public TemplateInstance list(@RestPath long id) {
    return page(id, Form.empty());
  }

  @POST
  @Path("{id}/findings")
  @RolesAllowed(Roles.ENGINEER)
  public Response rule(@RestPath long id, Form form) {
    return form.submit(
        () -> {
          if (form.value("do").equals("withdraw")) {
            rulings.withdraw(id, form.value("finding"));
          } else {
            rulings.rule(id, request(form));
          }
          return browser.redirect("/failures/" + id + "/findings", "saved");
        },
        () -> page(id, form));
  }

  /**
   * The figure is a hidden field as Java writes it, which the rules for typed numbers could
   * misread.
   */
  private RulingService.RulingRequest request(Form form) {
    Double seen =
        form.value("seen").matches("\\d+\\.\\d+(E-?\\d+)?")
            ? Double.valueOf(form.value("seen"))
            : null;
    RulingService.RulingRequest typed = binder.bind(form, RulingService.RulingRequest.class);
    return new RulingService.RulingRequest(typed.finding(), seen, typed.reason());
  }

  private TemplateInstance page(long id, Form form) {
    return Templates.findings(
        rulings.assess(id), systems.get(failures.get(id).data().systemId()), form);
  }
}
