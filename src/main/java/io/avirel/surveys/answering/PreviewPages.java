package io.avirel.surveys.answering;

import static jakarta.ws.rs.core.MediaType.TEXT_HTML;

import io.avirel.platform.web.form.Form;
import io.avirel.surveys.SurveyService;
import io.quarkus.qute.TemplateInstance;
import io.quarkus.security.Authenticated;
import jakarta.inject.Inject;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import org.jboss.resteasy.reactive.RestPath;

/** A survey as its participants see it, for staff. It has no route that could store an answer. */
@Path("/surveys")
@Produces(TEXT_HTML)
@Authenticated
public class PreviewPages {
  @Inject SurveyService surveys;
  @Inject AnswerScreens screens;

  @GET
  @Path("{id}/preview")
  public TemplateInstance start(@RestPath long id) {
    return about(id);
  }

  @GET
  @Path("{id}/preview/about")
  public TemplateInstance about(@RestPath long id) {
    return screens.about(AnsweringState.previewOf(surveys.round(id)));
  }

  @GET
  @Path("{id}/preview/{number: \\d+}")
  public TemplateInstance ask(@RestPath long id, @RestPath int number) {
    return screens.question(
        AnsweringState.previewOf(surveys.round(id)), number, false, Form.empty());
  }
}
