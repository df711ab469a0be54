package io.avirel.surveys.answering;

import static jakarta.ws.rs.core.MediaType.APPLICATION_FORM_URLENCODED;
import static jakarta.ws.rs.core.MediaType.TEXT_HTML;
import static java.util.Objects.requireNonNullElse;

import io.avirel.platform.web.BrowserRequest;
import io.avirel.platform.web.form.Form;
import io.avirel.surveys.Question;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.annotation.security.PermitAll;
import jakarta.inject.Inject;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.Response;
import java.util.List;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;

/** The survey as a participant sees it. The secret in the path is all that lets them in. */
@Path("/s")
@Produces(TEXT_HTML)
@Consumes(APPLICATION_FORM_URLENCODED)
@PermitAll
public class AnswerPages {
  @CheckedTemplate(basePath = "surveys")
  static class Templates {
    static native TemplateInstance review(AnswerReviewView view, Form form);
  }

  @Inject AnswerService answerService;
  @Inject AnswerScreens screens;
  @Inject BrowserRequest browser;

  @GET
  @Path("{secret}")
  public Response resume(@RestPath String secret) {
    AnsweringState answering = answerService.open(secret);
    return answering.answered() == 0
        ? Response.ok(about(secret)).build()
        : browser.redirect(answering.resumePath());
  }

  @GET
  @Path("{secret}/about")
  public TemplateInstance about(@RestPath String secret) {
    return screens.about(answerService.open(secret));
  }

  @GET
  @Path("{secret}/{number: \\d+}")
  public TemplateInstance ask(
      @RestPath String secret, @RestPath int number, @RestQuery boolean review) {
    return screens.question(answerService.open(secret), number, review, Form.empty());
  }

  @POST
  @Path("{secret}/{number: \\d+}")
  public Response answer(
      @RestPath String secret, @RestPath int number, @RestQuery boolean review, Form form) {
    Question question = answerService.open(secret).question(number);
    return form.submit(
        () -> {
          AnswerService.GivenAnswer answer =
              new AnswerService.GivenAnswer(
                  question.first(),
                  question.second(),
                  QuestionView.valueOf(question, form.value("value")));
          AnsweringState answering =
              answerService.save(
                  secret,
                  new AnswerService.AnswerBatch(
                      form.value("edition"), List.of(answer), false, null));
          return browser.redirect(
              review || number == answering.questions().size()
                  ? answering.resumePath()
                  : answering.pathTo(answering.question(number + 1)));
        },
        () -> screens.question(answerService.open(secret), number, review, form));
  }

  @GET
  @Path("{secret}/review")
  public TemplateInstance review(@RestPath String secret) {
    AnsweringState answering = answerService.open(secret);
    return Templates.review(
        AnswerReviewView.of(answering),
        Form.empty().with("comment", requireNonNullElse(answering.participant().comment(), "")));
  }

  @POST
  @Path("{secret}/review")
  public Response submit(@RestPath String secret, Form form) {
    return form.submit(
        () ->
            browser.redirect(
                answerService
                    .save(
                        secret,
                        new AnswerService.AnswerBatch(
                            form.value("edition"), List.of(), true, form.value("comment")))
                    .resumePath()),
        () -> Templates.review(AnswerReviewView.of(answerService.open(secret)), form));
  }
}
