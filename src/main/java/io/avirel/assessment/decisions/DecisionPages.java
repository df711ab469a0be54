package io.avirel.assessment.decisions;

import static jakarta.ws.rs.core.MediaType.APPLICATION_FORM_URLENCODED;
import static jakarta.ws.rs.core.MediaType.TEXT_HTML;

import io.avirel.calc.indicators.SituationClass;
import io.avirel.platform.persistence.Stored;
import io.avirel.platform.web.BrowserRequest;
import io.avirel.platform.web.Roles;
import io.avirel.platform.web.form.Form;
import io.avirel.platform.web.form.FormBinder;
import io.avirel.platform.web.form.Option;
import io.avirel.systems.AvionicsSystem;
import io.avirel.systems.SystemService;
import io.avirel.systems.failures.FailurePages;
import io.avirel.systems.failures.FailureService;
import io.avirel.systems.failures.FunctionalFailure;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.annotation.security.RolesAllowed;
import jakarta.inject.Inject;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.Response;
import java.util.List;
import org.jboss.resteasy.reactive.RestPath;

/** Confirming or overriding a failure's class. */
@Path("/failures")
@Produces(TEXT_HTML)
@Consumes(APPLICATION_FORM_URLENCODED)
@RolesAllowed(Roles.ENGINEER)
public class DecisionPages {
  @CheckedTemplate(basePath = "assessment")
  static class Templates {
    static native TemplateInstance decision(
        Stored<FunctionalFailure> failure,
        Stored<AvionicsSystem> system,
        Classification classification,
        Form form,
        List<Option> classes);
  }

  @Inject DecisionService decisions;
  @Inject FailureService failures;
  @Inject SystemService systems;
  @Inject FormBinder binder;
  @Inject BrowserRequest browser;

  @GET
  @Path("{id}/decision")
  public TemplateInstance open(@RestPath long id) {
    Classification current = decisions.of(id);
    Form form = Form.empty().startingFrom(current.decisionVersion());
    if (current.severity() != null && current.proposed() != null) {
      form.with("severity", current.severity()).with("proposed", current.proposed());
    }
    if (current.decision() != null && current.decision().reason() != null) {
      form.with("reason", current.decision().reason());
    }
    return page(id, form);
  }

  @POST
  @Path("{id}/decision")
  public Response decide(@RestPath long id, Form form) {
    return form.submit(
        () -> {
          if (form.value("do").equals("withdraw")) {
            decisions.withdraw(id, form.version());
          } else {
            decisions.decide(
                id, form.version(), binder.bind(form, ClassDecision.DecisionRequest.class));
          }
          return browser.redirect(FailurePages.address(failures.get(id)), "saved");
        },
        () -> page(id, form));
  }

  private TemplateInstance page(long id, Form form) {
    Stored<FunctionalFailure> failure = failures.get(id);
    return Templates.decision(
        failure,
        systems.get(failure.data().systemId()),
        decisions.of(id),
        form,
        Option.of(SituationClass.values()));
  }
}
