package io.avirel.assessment.adoption;

import static jakarta.ws.rs.core.MediaType.APPLICATION_FORM_URLENCODED;
import static jakarta.ws.rs.core.MediaType.TEXT_HTML;

import io.avirel.fielddata.statistics.StatisticsScope;
import io.avirel.fielddata.statistics.web.ScopeParams;
import io.avirel.platform.web.BrowserRequest;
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
        long id, StatisticsScope scope, RateProposal proposal, Form form);
  }

  @Inject RateAdoptionService adoptions;
  @Inject BrowserRequest browser;

  @GET
  @Path("{id}/adoption")
  public TemplateInstance propose(
      @RestPath long id, @BeanParam ScopeParams scoped, @RestQuery @Nullable Boolean withMakers) {
    return Templates.adoption(
        id, scoped.scope(), adoptions.propose(id, scoped.scope(), withMakers), Form.empty());
  }

  @POST
  @Path("{id}/adoption")
  public Response adopt(
      @RestPath long id,
      @BeanParam ScopeParams scoped,
      @RestQuery @Nullable Boolean withMakers,
      Form form) {
    return form.submit(
        () ->
            browser.redirect(
                "/lru-types/"
                    + adoptions.adopt(id, scoped.scope(), withMakers, form.value("token")).id(),
                "adopted"),
        () ->
            Templates.adoption(
                id, scoped.scope(), adoptions.propose(id, scoped.scope(), withMakers), form));
  }
}
