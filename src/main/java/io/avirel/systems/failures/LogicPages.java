package io.avirel.systems.failures;

import static jakarta.ws.rs.core.MediaType.APPLICATION_FORM_URLENCODED;
import static jakarta.ws.rs.core.MediaType.TEXT_HTML;

import io.avirel.calc.structure.Logic;
import io.avirel.platform.persistence.Stored;
import io.avirel.platform.validation.RefusedException;
import io.avirel.platform.web.BrowserRequest;
import io.avirel.platform.web.Roles;
import io.avirel.platform.web.form.Form;
import io.avirel.platform.web.form.Option;
import io.avirel.systems.AvionicsSystem;
import io.avirel.systems.SystemService;
import io.avirel.systems.logic.Arrangement;
import io.avirel.systems.logic.LogicDiagram;
import io.avirel.systems.logic.LogicDraft;
import io.avirel.systems.logic.LogicElements;
import io.avirel.systems.logic.LogicElementsLoader;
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
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jboss.resteasy.reactive.RestPath;
import org.jspecify.annotations.Nullable;

/** The structure editor. */
@Path("/failures")
@Produces(TEXT_HTML)
@Consumes(APPLICATION_FORM_URLENCODED)
@RolesAllowed(Roles.ENGINEER)
public class LogicPages {
  /** What the editor offers for each input. */
  public record EditorOptions(List<Option> arrangements, List<Option> gates, List<Option> events) {}

  @CheckedTemplate(basePath = "systems")
  static class Templates {
    static native TemplateInstance editLogic(
        Stored<FunctionalFailure> failure,
        Stored<AvionicsSystem> system,
        Form form,
        LogicDraft draft,
        EditorOptions choices,
        @Nullable LogicDiagram diagram);
  }

  @Inject FailureService failures;
  @Inject SystemService systems;
  @Inject LogicElementsLoader elementsLoader;
  @Inject BrowserRequest browser;

  @GET
  @Path("{id}/logic")
  public TemplateInstance open(@RestPath long id) {
    Stored<FunctionalFailure> failure = failures.get(id);
    LogicDraft draft = failure.data().logic().map(LogicDraft::of).orElseGet(LogicDraft::blank);
    return page(
        failure,
        elementsLoader.offeredTo(failure.data().systemId(), failure.data().unitIds()),
        Form.empty().startingFrom(failure.version()),
        draft);
  }

  @POST
  @Path("{id}/logic")
  public Response change(@RestPath long id, Form form) {
    Stored<FunctionalFailure> failure = failures.get(id);
    LogicElements elements =
        elementsLoader.offeredTo(failure.data().systemId(), failure.data().unitIds());
    String action = form.value("do");
    LogicDraft draft =
        Stream.of(Arrangement.values())
            .filter(arrangement -> action.equals("start:" + arrangement))
            .findFirst()
            .map(arrangement -> LogicDraft.of(arrangement.over(elements.ownUnits())))
            .orElseGet(() -> LogicDraft.read(form, action));
    if (!action.equals("save")) {
      return Response.ok(page(failure, elements, form, draft)).build();
    }
    return form.submit(
        () -> {
          Logic logic = draft.isBlank() ? null : draft.toLogic(elements.choices());
          failures.update(id, form.version(), failure.data().withLogic(logic));
          return browser.redirect(FailurePages.address(failure), "saved");
        },
        () -> page(failure, elements, form, draft));
  }

  private TemplateInstance page(
      Stored<FunctionalFailure> failure, LogicElements elements, Form form, LogicDraft draft) {
    Map<String, Logic.Event> offered = elements.choices();

    EditorOptions choices =
        new EditorOptions(
            Option.of(Arrangement.values()),
            Option.of(Logic.GateKind.values()),
            elements.options());
    return Templates.editLogic(
        failure,
        systems.get(failure.data().systemId()),
        form,
        draft,
        choices,
        preview(draft, offered, elements));
  }

  private static @Nullable LogicDiagram preview(
      LogicDraft draft, Map<String, Logic.Event> offered, LogicElements elements) {
    try {
      return new LogicDiagram(draft.toLogic(offered), elements);
    } catch (RefusedException unfinished) {
      return null;
    }
  }
}
