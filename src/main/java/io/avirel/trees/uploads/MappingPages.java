package io.avirel.trees.uploads;

import static jakarta.ws.rs.core.MediaType.APPLICATION_FORM_URLENCODED;
import static jakarta.ws.rs.core.MediaType.TEXT_HTML;

import io.avirel.assessment.summaries.SummaryQueries;
import io.avirel.assessment.summaries.SystemSummary;
import io.avirel.calc.structure.Logic;
import io.avirel.fleet.Fleet;
import io.avirel.fleet.FleetService;
import io.avirel.openpsa.FaultTree;
import io.avirel.platform.persistence.Slice;
import io.avirel.platform.persistence.Stored;
import io.avirel.platform.web.BrowserRequest;
import io.avirel.platform.web.ListParams;
import io.avirel.platform.web.Pager;
import io.avirel.platform.web.Roles;
import io.avirel.platform.web.form.Form;
import io.avirel.platform.web.form.Option;
import io.avirel.systems.AvionicsSystem;
import io.avirel.systems.SystemService;
import io.avirel.systems.logic.LogicDocument;
import io.avirel.systems.logic.LogicElements;
import io.avirel.systems.logic.LogicElementsLoader;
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
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/** Maps an uploaded tree's events to a system's units. The system is chosen first. */
@Path("/fault-trees/{id}/failure/new")
@Produces(TEXT_HTML)
@Consumes(APPLICATION_FORM_URLENCODED)
@RolesAllowed(Roles.ENGINEER)
public class MappingPages {
  @CheckedTemplate(basePath = "trees")
  static class Templates {
    static native TemplateInstance chooseSystem(
        Stored<UploadedTree> tree,
        List<SystemSummary> systems,
        Map<Long, Fleet> fleets,
        Pager pager);

    static native TemplateInstance mapping(
        Stored<UploadedTree> tree,
        Stored<AvionicsSystem> system,
        List<FaultTree.TreeNode> events,
        List<Option> choices,
        Form form);
  }

  @Inject TreeService trees;
  @Inject TreeMappingService mappings;
  @Inject SystemService systems;
  @Inject SummaryQueries summaries;
  @Inject LogicElementsLoader elementsLoader;
  @Inject FleetService fleets;
  @Inject BrowserRequest browser;

  @GET
  public TemplateInstance open(
      @RestPath long id, @RestQuery @Nullable Long system, @BeanParam ListParams params) {
    Stored<UploadedTree> tree = trees.get(id);
    List<FaultTree.TreeNode> events = events(tree.data());
    if (system == null) {
      Slice<SystemSummary> slice = summaries.list(null, null, params.forPage());
      return Templates.chooseSystem(
          tree,
          slice.items(),
          Stored.byId(fleets.all()),
          Pager.of(browser.path(), params.forPage(), slice));
    }
    LogicElements elements = elementsLoader.offeredTo(system, Set.of());
    Form form =
        Form.empty()
            .with("name", tree.data().name())
            .withRows(
                "events",
                events,
                (event, row) ->
                    elements
                        .choices()
                        .forEach(
                            (choice, ours) -> {
                              if (Stream.of(event.name(), event.label())
                                  .map(MappingPages::letters)
                                  .anyMatch(letters(elements.name(ours))::equals)) {
                                row.put("choice", choice);
                              }
                            }));
    return page(tree, system, form);
  }

  @POST
  public Response save(@RestPath long id, @RestQuery long system, Form form) {
    Stored<UploadedTree> tree = trees.get(id);
    Map<String, Logic.Event> choices = elementsLoader.offeredTo(system, Set.of()).choices();
    List<FaultTree.TreeNode> events = events(tree.data());
    Map<String, LogicDocument> mapped = new HashMap<>();
    for (int index = 0; index < events.size(); index++) {
      Logic.Event chosen = choices.get(form.value("events[" + index + "].choice"));
      if (chosen != null) {
        mapped.put(events.get(index).name(), LogicDocument.from(chosen));
      }
    }
    return form.submit(
        () ->
            browser.redirect(
                "/failures/"
                    + mappings
                        .createFailure(
                            id, new TreeMappingService.Mapping(system, form.value("name"), mapped))
                        .id()
                    + "/edit",
                "mapped"),
        () -> page(tree, system, form));
  }

  private TemplateInstance page(Stored<UploadedTree> tree, long system, Form form) {
    return Templates.mapping(
        tree,
        systems.get(system),
        events(tree.data()),
        elementsLoader.offeredTo(system, Set.of()).options(),
        form);
  }

  private static List<FaultTree.TreeNode> events(UploadedTree uploaded) {
    List<String> used = TreeMappingService.skeleton(uploaded).units();
    return uploaded.tree().nodes().stream()
        .filter(node -> node.kind() == FaultTree.NodeKind.BASIC && used.contains(node.name()))
        .toList();
  }

  private static String letters(String name) {
    return name.toLowerCase(Locale.ROOT).replaceAll("[^\\p{L}\\p{N}]", "");
  }
}
