package io.avirel.assessment.decisions;

import static jakarta.ws.rs.core.MediaType.APPLICATION_FORM_URLENCODED;
import static jakarta.ws.rs.core.MediaType.TEXT_HTML;

import io.avirel.fleet.Fleet;
import io.avirel.fleet.FleetService;
import io.avirel.platform.persistence.ListQuery;
import io.avirel.platform.persistence.Slice;
import io.avirel.platform.persistence.Stored;
import io.avirel.platform.text.Text;
import io.avirel.platform.validation.RefusedException;
import io.avirel.platform.web.BrowserRequest;
import io.avirel.platform.web.ListParams;
import io.avirel.platform.web.Pager;
import io.avirel.platform.web.Roles;
import io.avirel.platform.web.form.Form;
import io.avirel.platform.web.form.FormBinder;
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
import java.util.Locale;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;

/** A fleet's undecided classes, with the reasoning for each. */
@Path("/fleets")
@Produces(TEXT_HTML)
@Consumes(APPLICATION_FORM_URLENCODED)
public class ClassesPages {
  private static final int ON_A_PAGE = 200;

  @CheckedTemplate(basePath = "assessment")
  static class Templates {
    static native TemplateInstance classes(
        Stored<Fleet> fleet,
        List<ClassConfirmations.UndecidedClass> failures,
        Pager pager,
        boolean all,
        Form form);
  }

  @Inject FleetService fleets;
  @Inject ClassConfirmations confirmations;
  @Inject FormBinder binder;
  @Inject BrowserRequest browser;

  @GET
  @Path("{id}/classes")
  @Authenticated
  public TemplateInstance open(
      @RestPath long id, @RestQuery boolean all, @BeanParam ListParams params) {
    return page(id, params, all, Form.empty());
  }

  @POST
  @Path("{id}/classes")
  @RolesAllowed(Roles.ENGINEER)
  public Response confirm(@RestPath long id, @BeanParam ListParams params, Form form) {
    return form.submit(
        () -> {
          if (form.values("ticked").isEmpty()) {
            throw RefusedException.invalid(
                RefusedException.WHOLE_RECORD, Text.of("classes_noneTicked"));
          }
          Form ticked =
              Form.empty()
                  .withRows(
                      "failures",
                      form.values("ticked"),
                      (failureId, row) -> {
                        row.put("failureId", failureId);
                        row.put("decisionVersion", form.value("version." + failureId));
                        row.put("proposed", form.value("proposed." + failureId));
                      });
          confirmations.confirm(id, binder.bind(ticked, ClassConfirmations.Confirmations.class));
          return browser.redirect("/fleets/" + id, "saved");
        },
        // A tick holds only for the proposal that was shown, so a page that comes back has none.
        () -> page(id, params, false, form));
  }

  private TemplateInstance page(long id, ListParams params, boolean all, Form form) {
    Stored<Fleet> fleet = fleets.get(id);
    ListQuery listQuery = params.forPage(ON_A_PAGE);
    String sought = listQuery.text().toLowerCase(Locale.ROOT);
    Slice<ClassConfirmations.UndecidedClass> slice =
        listQuery.page(
            confirmations.undecided(id).stream()
                .filter(
                    one ->
                        (one.system() + " " + one.name()).toLowerCase(Locale.ROOT).contains(sought))
                .toList());
    return Templates.classes(
        fleet, slice.items(), Pager.of("/fleets/" + id + "/classes", listQuery, slice), all, form);
  }
}
