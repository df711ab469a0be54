package io.avirel.assessment.editor;

import static jakarta.ws.rs.core.MediaType.APPLICATION_FORM_URLENCODED;
import static jakarta.ws.rs.core.MediaType.TEXT_HTML;

import io.avirel.assessment.AssessmentService;
import io.avirel.assessment.FailureAssessment;
import io.avirel.platform.persistence.Stored;
import io.avirel.platform.web.BrowserRequest;
import io.avirel.platform.web.Roles;
import io.avirel.platform.web.form.Form;
import io.avirel.platform.web.form.Option;
import io.avirel.systems.AvionicsSystem;
import io.avirel.systems.SystemService;
import io.avirel.systems.failures.FailurePages;
import io.avirel.systems.failures.FailureService;
import io.avirel.systems.failures.FunctionalFailure;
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
import org.jboss.resteasy.reactive.RestPath;
import org.jspecify.annotations.Nullable;

/** The structure editor. */
@Path("/failures")
@Produces(TEXT_HTML)
@Consumes(APPLICATION_FORM_URLENCODED)
@RolesAllowed(Roles.ENGINEER)
public class LogicPages {
  @CheckedTemplate(basePath = "assessment")
  static class Templates {
    static native TemplateInstance editLogic(
        Stored<FunctionalFailure> failure,
        Stored<AvionicsSystem> system,
        Form form,
        LogicEditor editor,
        List<Option> events,
        @Nullable FailureAssessment drafted,
        @Nullable FailureAssessment saved,
        boolean leaving);
  }

  @Inject FailureService failures;
  @Inject SystemService systems;
  @Inject LogicElementsLoader elementsLoader;
  @Inject AssessmentService assessments;
  @Inject BrowserRequest browser;

  @GET
  @Path("{id}/logic")
  public TemplateInstance open(@RestPath long id) {
    Stored<FunctionalFailure> failure = failures.get(id);
    return page(failure, editorOf(failure), Form.empty().startingFrom(failure.version()));
  }

  @POST
  @Path("{id}/logic")
  public Response change(@RestPath long id, Form form) {
    Stored<FunctionalFailure> failure = failures.get(id);
    LogicEditor editor = editorOf(failure);
    String action = form.value("do");
    return form.submit(
        () -> {
          editor.apply(form);
          if (action.equals("save") && editor.waitingText() == null) {
            failures.update(id, form.version(), failure.data().withLogic(editor.logic()));
            return browser.redirect(FailurePages.address(failure), "saved");
          } else if (action.equals("leave") && !editor.unsaved()) {
            return browser.redirect(FailurePages.address(failure));
          }
          return Response.ok(page(failure, editor, form)).build();
        },
        () -> page(failure, editor, form));
  }

  private LogicEditor editorOf(Stored<FunctionalFailure> failure) {
    return new LogicEditor(
        elementsLoader.offeredTo(failure.data().systemId(), failure.data().unitIds()),
        failure.data().when());
  }

  private TemplateInstance page(Stored<FunctionalFailure> failure, LogicEditor editor, Form form) {
    return Templates.editLogic(
        failure,
        systems.get(failure.data().systemId()),
        form,
        editor,
        editor.events(),
        editor
            .finished()
            .flatMap(
                logic ->
                    assessments.assessAlone(
                        new Stored<>(
                            failure.id(), failure.version(), failure.data().withLogic(logic))))
            .orElse(null),
        editor.unsaved() ? assessments.assessAlone(failure).orElse(null) : null,
        form.value("do").equals("leave"));
  }
}
