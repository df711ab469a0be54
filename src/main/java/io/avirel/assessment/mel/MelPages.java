package io.avirel.assessment.mel;

import static jakarta.ws.rs.core.MediaType.APPLICATION_FORM_URLENCODED;
import static jakarta.ws.rs.core.MediaType.TEXT_HTML;
import static java.util.Objects.requireNonNull;

import io.avirel.fleet.Fleet;
import io.avirel.fleet.FleetService;
import io.avirel.fleet.lrutypes.LruType;
import io.avirel.fleet.lrutypes.LruTypeService;
import io.avirel.fleet.mel.MelItem;
import io.avirel.fleet.mel.MelItemPages;
import io.avirel.fleet.mel.MelItemService;
import io.avirel.platform.crud.BulkEdit;
import io.avirel.platform.persistence.ListQuery;
import io.avirel.platform.persistence.Slice;
import io.avirel.platform.persistence.Stored;
import io.avirel.platform.text.Text;
import io.avirel.platform.web.BrowserRequest;
import io.avirel.platform.web.ListParams;
import io.avirel.platform.web.Pager;
import io.avirel.platform.web.Roles;
import io.avirel.platform.web.form.Form;
import io.avirel.platform.web.form.FormBinder;
import io.avirel.platform.web.form.Option;
import io.avirel.systems.AvionicsSystem;
import io.avirel.systems.SystemService;
import io.avirel.systems.units.InstalledUnit;
import io.avirel.systems.units.MelLinks;
import io.avirel.systems.units.UnitService;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import io.quarkus.security.Authenticated;
import jakarta.annotation.security.RolesAllowed;
import jakarta.inject.Inject;
import jakarta.validation.Valid;
import jakarta.validation.constraints.NotNull;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.Response;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jboss.resteasy.reactive.RestPath;
import org.jspecify.annotations.Nullable;

/** A fleet's equipment list, and the page that links its units to it. */
@Path("/fleets")
@Produces(TEXT_HTML)
@Consumes(APPLICATION_FORM_URLENCODED)
public class MelPages {
  private static final int UNITS_ON_A_PAGE = 100;

  /**
   * A unit's row in the form. {@code items} are the suggested ones, after its own if it has one.
   */
  public record LinkRow(
      Stored<InstalledUnit> unit, String system, String type, List<Option> items) {}

  /** What one row of the form sends; {@code was} is the link that it showed. */
  record LinkForm(
      @NotNull Long unitId, @NotNull Long version, @Nullable Long was, @Nullable Long melItemId) {}

  record LinksForm(List<@Valid LinkForm> links) {}

  @CheckedTemplate(basePath = "assessment")
  static class Templates {
    static native TemplateInstance mel(Stored<Fleet> fleet, List<MelItemRisk> items, Pager pager);

    static native TemplateInstance melLinks(
        Stored<Fleet> fleet, List<LinkRow> rows, Pager pager, Form form);
  }

  @Inject FleetService fleets;
  @Inject MelItemService items;
  @Inject MelRisks risks;
  @Inject MelLinks links;
  @Inject SystemService systems;
  @Inject UnitService units;
  @Inject LruTypeService types;
  @Inject BulkEdit bulk;
  @Inject FormBinder binder;
  @Inject BrowserRequest browser;

  @GET
  @Path("{id}/mel")
  @Authenticated
  public TemplateInstance list(@RestPath long id, @BeanParam ListParams params) {
    Stored<Fleet> fleet = fleets.get(id);
    Slice<MelItemRisk> slice = risks.list(id, params.forPage());
    return Templates.mel(
        fleet, slice.items(), Pager.of(MelItemPages.listAddress(id), params.forPage(), slice));
  }

  @GET
  @Path("{id}/mel/edit")
  @RolesAllowed(Roles.ENGINEER)
  public TemplateInstance openLinks(@RestPath long id, @BeanParam ListParams params) {
    return linksPage(id, params, Form.empty());
  }

  @POST
  @Path("{id}/mel/edit")
  @RolesAllowed(Roles.ENGINEER)
  public Response saveLinks(@RestPath long id, @BeanParam ListParams params, Form form) {
    return form.submit(
        () -> {
          bulk.each(
              binder.bind(form, LinksForm.class).links(),
              (index, field) -> "links[" + index + "].melItemId",
              row -> {
                if (!Objects.equals(row.was(), row.melItemId())) {
                  links.link(row.unitId(), row.version(), row.melItemId());
                }
              });
          return browser.redirect(MelItemPages.listAddress(id), "saved");
        },
        () -> linksPage(id, params, form));
  }

  private TemplateInstance linksPage(long fleetId, ListParams params, Form form) {
    Stored<Fleet> fleet = fleets.get(fleetId);
    Map<Long, AvionicsSystem> owners = Stored.byId(systems.inFleet(fleetId));
    ListQuery listQuery = params.forPage(UNITS_ON_A_PAGE);
    Slice<Stored<InstalledUnit>> slice = units.list(fleetId, listQuery);
    Map<Long, LruType> typesById =
        Stored.byId(types.withIds(slice.map(unit -> unit.data().lruTypeId()).items()));
    List<Stored<MelItem>> all = items.inFleet(fleetId);
    MelSuggestions suggestions = new MelSuggestions(all);
    List<LinkRow> rows = new ArrayList<>();
    for (Stored<InstalledUnit> stored : slice.items()) {
      InstalledUnit unit = stored.data();
      AvionicsSystem system = requireNonNull(owners.get(unit.systemId()));
      LruType type = requireNonNull(typesById.get(unit.lruTypeId()));
      rows.add(
          new LinkRow(
              stored,
              system.name(),
              type.title(),
              Option.of(suggestions.of(unit, type, system), MelPages::describe)));
    }
    if (!form.hasErrors()) {
      form.with(
          "links",
          slice.items().stream()
              .map(
                  unit ->
                      new LinkForm(
                          unit.id(),
                          unit.version(),
                          unit.data().melItemId(),
                          unit.data().melItemId()))
              .toList());
    }
    return Templates.melLinks(
        fleet, rows, Pager.of(MelItemPages.listAddress(fleetId) + "/edit", listQuery, slice), form);
  }

  private static String describe(MelItem item) {
    return Text.of(
        "mel_option",
        item.item(),
        item.category().name(),
        Objects.toString(item.required(), "–"),
        Objects.toString(item.installed(), "–"),
        item.title());
  }
}
