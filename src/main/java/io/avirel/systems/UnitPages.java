package io.avirel.systems;

import static jakarta.ws.rs.core.MediaType.TEXT_HTML;
import static java.util.Objects.requireNonNullElse;

import io.avirel.database.Slice;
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
import java.util.stream.Stream;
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
        List<Option> modes,
        boolean manyTypes);
  }

  @Inject Units units;
  @Inject LruTypes types;

  @RestQuery("q")
  @Nullable String typeSought;

  @GET
  @Path("new")
  @RolesAllowed(Roles.ENGINEER)
  public TemplateInstance blank(@RestQuery long system, @RestQuery @Nullable String lruTypeId) {
    return editor(
        null,
        Form.empty()
            .with("systemId", system)
            .with("evident", true)
            .with("lruTypeId", requireNonNullElse(lruTypeId, "")));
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
    String sought = requireNonNullElse(typeSought, "").replace("\0", "").strip();
    Slice<Option> found = types.options(sought);
    // The chosen type stays on offer, whatever is sought.
    List<Option> offered =
        Stream.concat(
                found.items().stream(),
                types.find(form.id("lruTypeId")).stream()
                    .map(type -> Option.of(type.id(), type.data().title())))
            .distinct()
            .toList();
    return Templates.editUnit(
        current,
        systemOf(form),
        form.with("q", sought),
        offered,
        modes,
        !sought.isEmpty() || found.total() > found.items().size());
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
