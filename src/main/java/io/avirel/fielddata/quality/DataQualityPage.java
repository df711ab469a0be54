package io.avirel.fielddata.quality;

import static jakarta.ws.rs.core.MediaType.APPLICATION_FORM_URLENCODED;
import static jakarta.ws.rs.core.MediaType.TEXT_HTML;

import io.avirel.fielddata.exposure.CompletePeriod;
import io.avirel.fielddata.matching.RecordLinks;
import io.avirel.fleet.Fleet;
import io.avirel.fleet.FleetService;
import io.avirel.platform.persistence.Stored;
import io.avirel.platform.web.BrowserRequest;
import io.avirel.platform.web.ListParams;
import io.avirel.platform.web.Pager;
import io.avirel.platform.web.Roles;
import io.avirel.platform.web.form.Form;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import io.quarkus.security.Authenticated;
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
import java.util.Objects;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

@Path("/fleets")
@Produces(TEXT_HTML)
public class DataQualityPage {
  @CheckedTemplate(basePath = "records")
  static class Templates {
    static native TemplateInstance dataQuality(
        Stored<Fleet> fleet,
        List<Stored<Fleet>> fleets,
        DataQuality quality,
        Pager pager,
        Form form);
  }

  @Inject DataQualityService quality;
  @Inject CompletePeriodService periods;
  @Inject FleetService fleets;
  @Inject BrowserRequest browser;

  @GET
  @Path("{id}/data-quality")
  @Authenticated
  public TemplateInstance show(
      @RestPath long id, @RestQuery @Nullable String until, @BeanParam ListParams params) {
    DataQuality found = quality.of(id, until, params.forPage());
    CompletePeriod entered = found.entered();
    return page(
        id,
        found,
        params,
        Form.empty()
            .startingFrom(entered.version())
            .with("from", Objects.toString(entered.from(), ""))
            .with("to", Objects.toString(entered.to(), "")));
  }

  @POST
  @Path("{id}/data-quality")
  @Consumes(APPLICATION_FORM_URLENCODED)
  @RolesAllowed(Roles.ENGINEER)
  public Response setPeriod(@RestPath long id, @BeanParam ListParams params, Form form) {
    return form.submit(
        () -> {
          periods.set(
              id,
              form.version(),
              new CompletePeriodService.PeriodRequest(form.value("from"), form.value("to")));
          return browser.redirect(RecordLinks.dataQuality(id), "saved");
        },
        () -> page(id, quality.of(id, null, params.forPage()), params, form));
  }

  private TemplateInstance page(long id, DataQuality found, ListParams params, Form form) {
    Pager pager =
        new Pager(
            RecordLinks.dataQuality(id) + "?until=" + found.grid().months().last(),
            params.forPage(),
            found.grid().totalAircraft());
    return Templates.dataQuality(fleets.get(id), fleets.all(), found, pager, form);
  }
}
