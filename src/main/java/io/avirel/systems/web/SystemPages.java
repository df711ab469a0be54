package io.avirel.systems.web;

import static jakarta.ws.rs.core.MediaType.APPLICATION_FORM_URLENCODED;
import static jakarta.ws.rs.core.MediaType.TEXT_HTML;

import io.avirel.fleet.Fleet;
import io.avirel.fleet.FleetService;
import io.avirel.fleet.defaults.ChapterNamesService;
import io.avirel.platform.crud.CrudPages;
import io.avirel.platform.persistence.Stored;
import io.avirel.platform.web.Roles;
import io.avirel.platform.web.form.Form;
import io.avirel.platform.web.form.Option;
import io.avirel.systems.AvionicsSystem;
import io.avirel.systems.Consequence;
import io.avirel.systems.SystemPartPages;
import io.avirel.systems.SystemService;
import io.avirel.systems.inputs.SystemInputs;
import io.avirel.systems.inputs.SystemInputsLoader;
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
import java.util.List;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

@Path("/systems")
@Produces(TEXT_HTML)
@Consumes(APPLICATION_FORM_URLENCODED)
public class SystemPages extends CrudPages<AvionicsSystem> {
  @CheckedTemplate(basePath = "systems")
  static class Templates {
    static native TemplateInstance editSystem(
        @Nullable Stored<AvionicsSystem> system,
        Stored<Fleet> fleet,
        Form form,
        List<Option> consequences,
        List<Option> neighbours,
        List<Option> ataCodes);

    static native TemplateInstance model(SystemInputs inputs);

    static native TemplateInstance copy(
        Stored<AvionicsSystem> system, Form form, List<Option> fleets);
  }

  @Inject SystemService systems;
  @Inject FleetService fleets;
  @Inject SystemInputsLoader inputsLoader;
  @Inject SystemCopier copier;
  @Inject ChapterNamesService chapters;

  @GET
  @Path("new")
  @RolesAllowed(Roles.ENGINEER)
  public TemplateInstance blank(@RestQuery long fleet) {
    return editor(null, Form.empty().with("fleetId", fleet));
  }

  @GET
  @Path("{id}/model")
  @Authenticated
  public TemplateInstance model(@RestPath long id) {
    return Templates.model(inputsLoader.of(id));
  }

  @GET
  @Path("{id}/copy")
  @RolesAllowed(Roles.ENGINEER)
  public TemplateInstance copyPage(@RestPath long id) {
    return copyPage(id, Form.empty().with("name", systems.get(id).data().name()));
  }

  private TemplateInstance copyPage(long id, Form form) {
    return Templates.copy(systems.get(id), form, Option.of(fleets.all(), Fleet::name));
  }

  @POST
  @Path("{id}/copy")
  @RolesAllowed(Roles.ENGINEER)
  public Response copy(@RestPath long id, Form form) {
    return form.submit(
        () ->
            browser.redirect(
                SystemPartPages.modelAddress(
                    copier.copy(id, binder.bind(form, SystemCopier.CopyTarget.class)).id()),
                "copied"),
        () -> copyPage(id, form));
  }

  @Override
  protected SystemService service() {
    return systems;
  }

  @Override
  protected TemplateInstance editor(@Nullable Stored<AvionicsSystem> current, Form form) {
    Stored<Fleet> fleet = fleets.get(form.id("fleetId"));
    return Templates.editSystem(
        current,
        fleet,
        form,
        Option.of(Consequence.values()),
        systems.others(fleet.id(), current == null ? 0 : current.id()),
        chapters.of(fleet.id()).data().options());
  }

  @Override
  protected AvionicsSystem read(Form form, @Nullable Stored<AvionicsSystem> current) {
    return binder.bind(form, AvionicsSystem.class);
  }

  @Override
  protected String afterCreating(Stored<AvionicsSystem> created, Form form) {
    return SystemPartPages.modelAddress(created.id());
  }

  @Override
  protected String home(Stored<AvionicsSystem> system) {
    return "/systems/" + system.id();
  }

  @Override
  protected String parent(Stored<AvionicsSystem> system) {
    return "/fleets/" + system.data().fleetId();
  }
}
