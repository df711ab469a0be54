package io.avirel.systems;

import static jakarta.ws.rs.core.MediaType.APPLICATION_FORM_URLENCODED;
import static jakarta.ws.rs.core.MediaType.TEXT_HTML;

import io.avirel.calc.structure.Logic;
import io.avirel.database.Refusal;
import io.avirel.database.Stored;
import io.avirel.web.Form;
import io.avirel.web.Option;
import io.avirel.web.Roles;
import io.avirel.web.Visit;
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
  public record Choices(List<Option> arrangements, List<Option> gates, List<Option> events) {}

  @CheckedTemplate(basePath = "systems")
  static class Templates {
    static native TemplateInstance editLogic(
        Stored<FunctionalFailure> failure,
        Stored<AvionicsSystem> system,
        Form form,
        LogicDraft draft,
        Choices choices,
        @Nullable LogicDiagram diagram);
  }

  @Inject Failures failures;
  @Inject Systems systems;
  @Inject LogicElementsLoader elementsLoader;
  @Inject Visit visit;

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
    Parts parts = elementsLoader.offeredTo(failure.data().systemId(), failure.data().unitIds());
    String action = form.value("do");
    LogicDraft draft =
        Stream.of(Arrangement.values())
            .filter(arrangement -> action.equals("start:" + arrangement))
            .findFirst()
            .map(arrangement -> LogicDraft.of(arrangement.over(parts.ownUnits())))
            .orElseGet(() -> LogicDraft.read(form, action));
    if (!action.equals("save")) {
      return Response.ok(page(failure, parts, form, draft)).build();
    }
    return form.submit(
        () -> {
          Logic logic = draft.isBlank() ? null : draft.toLogic(parts.choices());
          failures.update(id, form.version(), failure.data().withLogic(logic));
          return visit.redirect(FailurePages.address(failure), "saved");
        },
        () -> page(failure, parts, form, draft));
  }

  private TemplateInstance page(
      Stored<FunctionalFailure> failure, Parts parts, Form form, LogicDraft draft) {
    Map<String, Logic.Event> offered = parts.choices();

    Choices choices =
        new Choices(
            Option.of(Arrangement.values()), Option.of(Logic.GateKind.values()), parts.options());
    return Templates.editLogic(
        failure,
        systems.get(failure.data().systemId()),
        form,
        draft,
        choices,
        preview(draft, offered, parts));
  }

  private static @Nullable LogicDiagram preview(
      LogicDraft draft, Map<String, Logic.Event> offered, Parts parts) {
    try {
      return new LogicDiagram(draft.toLogic(offered), parts);
    } catch (Refusal unfinished) {
      return null;
    }
  }
}
