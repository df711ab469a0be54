package io.avirel.library;

import static jakarta.ws.rs.core.MediaType.APPLICATION_FORM_URLENCODED;
import static jakarta.ws.rs.core.MediaType.TEXT_HTML;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toSet;

import io.avirel.fleet.Fleet;
import io.avirel.fleet.FleetService;
import io.avirel.fleet.defaults.ChapterNames;
import io.avirel.fleet.defaults.ChapterNamesService;
import io.avirel.fleet.lrutypes.LruTypeService;
import io.avirel.platform.persistence.Sql;
import io.avirel.platform.persistence.Stored;
import io.avirel.platform.text.Text;
import io.avirel.platform.validation.RefusedException;
import io.avirel.platform.web.BrowserRequest;
import io.avirel.platform.web.Roles;
import io.avirel.platform.web.form.Form;
import io.avirel.platform.web.form.Option;
import io.avirel.systems.SystemService;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.annotation.security.RolesAllowed;
import jakarta.inject.Inject;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.Response;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;

/** The one page on which a fleet gets its systems from the library. */
@Path("/fleets")
@Produces(TEXT_HTML)
@Consumes(APPLICATION_FORM_URLENCODED)
@RolesAllowed(Roles.ENGINEER)
public class AddingPages {
  private static final int PART_NUMBERS_OFFERED = 2_000;

  @CheckedTemplate(basePath = "library")
  static class Templates {
    static native TemplateInstance add(
        Stored<Fleet> fleet,
        Map<String, List<LibraryForm.FamilyRow>> groups,
        List<Option> partNumbers,
        Form form);
  }

  @Inject LibraryService library;
  @Inject FleetService fleets;
  @Inject ChapterNamesService chapters;
  @Inject SystemService systems;
  @Inject LruTypeService types;
  @Inject Sql sql;
  @Inject BrowserRequest browser;

  @GET
  @Path("{id}/library/new")
  public TemplateInstance open(@RestPath long id, @RestQuery boolean all) {
    return page(id, Form.empty(), all);
  }

  @POST
  @Path("{id}/library/new")
  public Response add(@RestPath long id, Form form) {
    LibraryForm sent = new LibraryForm(form);
    return form.submit(
        () -> {
          LibraryService.ChosenSystems chosen =
              sent.read(library::find, number -> types.numbered(number).map(Stored::id));
          try {
            library.add(id, chosen);
          } catch (RefusedException refused) {
            throw refused.moved(sent::fieldFor);
          }
          return browser.redirect("/fleets/" + id, "libraryAdded");
        },
        () -> page(id, form, false));
  }

  private TemplateInstance page(long id, Form form, boolean tickSuggested) {
    Stored<Fleet> fleet = fleets.get(id);
    ChapterNames names = chapters.of(id).data();
    PartSuggestions suggestions = new PartSuggestions(sql, id);
    Set<String> present =
        systems.inFleet(id).stream().map(system -> system.data().name()).collect(toSet());
    Map<String, List<LibraryForm.FamilyRow>> groups =
        new LibraryForm(form)
            .rows(library.items(), suggestions, present, tickSuggested).stream()
                .collect(
                    groupingBy(
                        row -> groupOf(row.first(), names),
                        LinkedHashMap::new,
                        Collectors.toList()));
    return Templates.add(fleet, groups, suggestions.partNumbers(PART_NUMBERS_OFFERED), form);
  }

  private static String groupOf(LibraryItem item, ChapterNames names) {
    return item.savedId() != null
        ? Text.of("library_own")
        : names.describe(requireNonNull(item.ataCode()).substring(0, 2));
  }
}
