package io.avirel.systems.grid;

import static jakarta.ws.rs.core.MediaType.APPLICATION_FORM_URLENCODED;
import static jakarta.ws.rs.core.MediaType.TEXT_HTML;
import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.toSet;

import io.avirel.fleet.Fleet;
import io.avirel.fleet.FleetService;
import io.avirel.fleet.lrutypes.LruType;
import io.avirel.fleet.lrutypes.LruTypeService;
import io.avirel.platform.crud.BulkEdit;
import io.avirel.platform.persistence.Slice;
import io.avirel.platform.persistence.Stored;
import io.avirel.platform.validation.RefusedException;
import io.avirel.platform.web.BrowserRequest;
import io.avirel.platform.web.ListParams;
import io.avirel.platform.web.Pager;
import io.avirel.platform.web.Roles;
import io.avirel.platform.web.form.Form;
import io.avirel.platform.web.form.FormBinder;
import io.avirel.systems.units.UnitService;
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
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

@Path("/lru-types")
@Produces(TEXT_HTML)
@Consumes(APPLICATION_FORM_URLENCODED)
@RolesAllowed(Roles.ENGINEER)
public class LruTypeGridPages {
  @CheckedTemplate(basePath = "systems")
  static class Templates {
    static native TemplateInstance typeGrid(
        @Nullable Stored<Fleet> fleet,
        List<GridColumns> sets,
        GridColumns columns,
        List<TypeGridRow> rows,
        Pager pager,
        Form form);
  }

  private record ChangedType(TypeGridRow row, LruType type) {}

  @Inject LruTypeService types;
  @Inject UnitService units;
  @Inject FleetService fleets;
  @Inject BulkEdit bulk;
  @Inject FormBinder binder;
  @Inject BrowserRequest browser;

  /** With a fleet, only the types in its systems are shown. */
  @RestQuery("fleet")
  @Nullable Long fleetId;

  @RestQuery("columns")
  @Nullable GridColumns chosen;

  @GET
  @Path("edit")
  public TemplateInstance open(@BeanParam ListParams params) {
    Slice<Stored<LruType>> slice = matching(params);
    Form form = Form.empty();
    for (int index = 0; index < slice.items().size(); index++) {
      TypeGridRow.at(form, index, columns()).show(slice.items().get(index));
    }
    return page(params, slice, form);
  }

  @POST
  @Path("edit")
  public Response save(@BeanParam ListParams params, Form form) {
    return form.submit(
        () -> {
          List<ChangedType> changed = changedIn(form);
          bulk.each(
              changed,
              (index, field) -> changed.get(index).row().cellOf(field),
              one -> types.update(one.row().id(), one.row().version(), one.type()));
          return browser.redirect(new Pager(address(), params.forPage(), 0).here(), "saved");
        },
        () -> page(params, matching(params), form));
  }

  /** Refuses with the errors of all rows at once. */
  private List<ChangedType> changedIn(Form form) {
    List<ChangedType> changed = new ArrayList<>();
    Map<String, String> errors = new HashMap<>();
    for (TypeGridRow row : rowsOf(form).stream().filter(TypeGridRow::isChanged).toList()) {
      try {
        Stored<LruType> current = types.get(row.id());
        changed.add(
            new ChangedType(
                row, types.checked(binder.bind(row.over(current.data()), LruType.class), current)));
      } catch (RefusedException refused) {
        errors.putAll(refused.moved(row::cellOf).causes());
      }
    }
    if (!errors.isEmpty()) {
      throw RefusedException.invalid(errors);
    }
    return changed;
  }

  private List<TypeGridRow> rowsOf(Form form) {
    return IntStream.range(0, form.rows("types", 0, BulkEdit.MAX_ROWS).size())
        .mapToObj(index -> TypeGridRow.at(form, index, columns()))
        .toList();
  }

  private Slice<Stored<LruType>> matching(ListParams params) {
    return types.list(
        params.forPage(),
        fleetId == null
            ? null
            : units.inFleet(fleetId).stream()
                .map(unit -> unit.data().lruTypeId())
                .collect(toSet()));
  }

  private TemplateInstance page(ListParams params, Slice<?> slice, Form form) {
    return Templates.typeGrid(
        fleetId == null ? null : fleets.get(fleetId),
        List.of(GridColumns.values()),
        columns(),
        rowsOf(form),
        Pager.of(address(), params.forPage(), slice),
        form);
  }

  private GridColumns columns() {
    return requireNonNullElse(chosen, GridColumns.RATES);
  }

  private String address() {
    return "/lru-types/edit?columns=" + columns() + (fleetId == null ? "" : "&fleet=" + fleetId);
  }
}
