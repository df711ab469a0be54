package io.avirel.systems;

import static jakarta.ws.rs.core.MediaType.TEXT_HTML;

import io.avirel.database.Stored;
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

@Path("/common-causes")
@Produces(TEXT_HTML)
public class CommonCausePages extends PartPages<CommonCause> {
  @CheckedTemplate(basePath = "systems")
  static class Templates {
    static native TemplateInstance editCommonCause(
        @Nullable Stored<CommonCause> cause,
        Stored<AvionicsSystem> system,
        Form form,
        List<Option> units);
  }

  @Inject CommonCauses causes;
  @Inject Dossiers dossiers;

  /** Starts from the first like units that have no common cause yet. */
  @GET
  @Path("new")
  @RolesAllowed(Roles.ENGINEER)
  public TemplateInstance blank(@RestQuery long system) {
    Parts parts = dossiers.of(system).parts();
    Form form = Form.empty().with("systemId", system);
    parts.ownUnitsByType().values().stream()
        .filter(alike -> alike.size() > 1 && !parts.shareACause(alike.get(0), alike.get(1)))
        .findFirst()
        .ifPresent(
            alike ->
                form.with("unitIds", alike.stream().map(FittedUnit::id).toList())
                    .with("name", alike.get(0).type().name()));
    return editor(null, form);
  }

  @Override
  protected CommonCauses register() {
    return causes;
  }

  @Override
  protected TemplateInstance editor(@Nullable Stored<CommonCause> current, Form form) {
    Stored<AvionicsSystem> system = systemOf(form);
    Parts parts = dossiers.of(system.id()).parts();
    List<Option> units =
        parts
            .withMembers()
            .map(unit -> new Option(unit.key(), unit.name(), unit.type().title()))
            .toList();
    return Templates.editCommonCause(current, system, form, units);
  }

  @Override
  protected CommonCause read(Form form, @Nullable Stored<CommonCause> current) {
    return binder.bind(form, CommonCause.class);
  }
}
