package io.avirel.assessment.adoption;

import static jakarta.ws.rs.core.MediaType.APPLICATION_FORM_URLENCODED;
import static jakarta.ws.rs.core.MediaType.TEXT_HTML;

import io.avirel.fielddata.statistics.StatisticsScope;
import io.avirel.fielddata.statistics.web.ScopeParams;
import io.avirel.platform.web.BrowserRequest;
import io.avirel.platform.web.Links;
import io.avirel.platform.web.Roles;
import io.avirel.platform.web.form.Form;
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
import java.util.function.Supplier;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

@Path("/reliability")
@Produces(TEXT_HTML)
@Consumes(APPLICATION_FORM_URLENCODED)
@RolesAllowed(Roles.ENGINEER)
public class AdoptionPages {
  @CheckedTemplate(basePath = "assessment")
  static class Templates {
    static native TemplateInstance adoption(
        StatisticsScope scope, RatesProposal proposal, FieldRates rates, Form form);

    static native TemplateInstance adoptionOfMany(
        StatisticsScope scope, RatesProposal proposal, Form form);
  }

  @Inject RateAdoptionService adoptions;
  @Inject BrowserRequest browser;

  @GET
  @Path("{id}/adoption")
  public TemplateInstance propose(
      @RestPath long id, @BeanParam ScopeParams scoped, @RestQuery @Nullable Boolean withMakers) {
    return pageOfOne(id, scoped.scope(), withMakers, Form.empty());
  }

  @POST
  @Path("{id}/adoption")
  public Response adopt(
      @RestPath long id,
      @BeanParam ScopeParams scoped,
      @RestQuery @Nullable Boolean withMakers,
      Form form) {
    return form.submit(
        () -> {
          adopt(() -> adoptions.proposeOne(id, scoped.scope(), withMakers), form);
          return browser.redirect("/lru-types/" + id, "adopted");
        },
        () -> pageOfOne(id, scoped.scope(), withMakers, form));
  }

  @GET
  @Path("adoption")
  public TemplateInstance proposeMany(
      @BeanParam ChosenTypes chosen, @BeanParam ScopeParams scoped) {
    return pageOfMany(chosen, scoped.scope(), Form.empty());
  }

  @POST
  @Path("adoption")
  public Response adoptMany(
      @BeanParam ChosenTypes chosen, @BeanParam ScopeParams scoped, Form form) {
    // Once a type is unticked, the verdicts on the page are no longer those that would follow.
    if (form.value("do").equals("preview") || !form.values("ticked").equals(form.values("shown"))) {
      return browser.redirect(
          "/reliability/adoption"
              + scoped.scope().query()
              + "&types="
              + Links.encode(String.join(",", form.values("ticked"))),
          "previewed");
    }
    return form.submit(
        () -> {
          adopt(() -> adoptions.proposeMany(chosen.ids(), scoped.scope()), form);
          return browser.redirect("/reliability" + scoped.scope().query(), "adopted");
        },
        () -> pageOfMany(chosen, scoped.scope(), form));
  }

  /** A tick holds only for the proposal that was shown, so a page that comes back has none. */
  private void adopt(Supplier<RatesProposal> propose, Form form) {
    boolean confirmed = form.value("confirmed").equals("true");
    form.with("confirmed", "");
    adoptions.adopt(propose, form.value("token"), confirmed);
  }

  private TemplateInstance pageOfOne(
      long id, StatisticsScope scope, @Nullable Boolean withMakers, Form form) {
    RatesProposal proposal = adoptions.proposeOne(id, scope, withMakers);
    return Templates.adoption(scope, proposal, proposal.types().get(0), form);
  }

  private TemplateInstance pageOfMany(ChosenTypes chosen, StatisticsScope scope, Form form) {
    return Templates.adoptionOfMany(scope, adoptions.proposeMany(chosen.ids(), scope), form);
  }
}
