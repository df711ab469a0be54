package io.avirel.systems;

import static jakarta.ws.rs.core.MediaType.TEXT_HTML;

import io.avirel.database.Stored;
import io.avirel.fleet.LruTypes;
import io.avirel.web.Form;
import io.avirel.web.Option;
import io.avirel.web.Roles;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.annotation.security.RolesAllowed;
import jakarta.inject.Inject;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import java.util.List;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

@Path("/units")
@Produces(TEXT_HTML)
public class UnitPages extends PartPages<InstalledUnit> {
  @CheckedTemplate(basePath = "systems")
  static class Templates {
    static native TemplateInstance editUnit(
        @Nullable Stored<InstalledUnit> unit,
        Stored<AvionicsSystem> system,
        Form form,
        List<Option> types,
        List<Option> modes);
  }

  @Inject Units units;
  @Inject LruTypes types;

  @GET
  @Path("new")
  @RolesAllowed(Roles.ENGINEER)
  public TemplateInstance blank(@RestQuery long system, @RestQuery long lruTypeId) {
    return editor(
        null,
        Form.empty().with("systemId", system).with("evident", true).with("lruTypeId", lruTypeId));
  }

  @Override
  protected Units register() {
    return units;
  }

  @Override
  protected TemplateInstance editor(@Nullable Stored<InstalledUnit> current, Form form) {
    List<Option> modes =
        types.find(form.id("lruTypeId")).stream()
            .flatMap(type -> type.data().modeNames().stream())
            .map(mode -> Option.of(mode, mode))
            .toList();
    return Templates.editUnit(current, systemOf(form), form, types.options(), modes);
  }

  @Override
  protected InstalledUnit read(Form form, @Nullable Stored<InstalledUnit> current) {
    return binder.bind(form, InstalledUnit.class);
  }

  @Override
  protected String afterCreating(Stored<InstalledUnit> unit, Form form) {
    return form.value("then").equals("another")
        ? "/units/new?system=" + unit.data().systemId() + "&lruTypeId=" + unit.data().lruTypeId()
        : home(unit);
  }
}
