package io.avirel.surveys.answering;

import static jakarta.ws.rs.core.MediaType.APPLICATION_FORM_URLENCODED;
import static jakarta.ws.rs.core.MediaType.TEXT_HTML;

import io.avirel.platform.validation.RefusedException;
import io.avirel.platform.web.BrowserRequest;
import io.avirel.platform.web.form.Form;
import io.avirel.surveys.AnswerSheet;
import io.avirel.surveys.AnswerStore;
import io.avirel.surveys.Question;
import io.avirel.surveys.results.RoundService;
import io.avirel.surveys.results.SubmittedAnswers;
import io.avirel.systems.SystemService;
import io.avirel.systems.failures.FailureService;
import io.avirel.systems.failures.FunctionalFailure;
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
    static native TemplateInstance about(
        AnsweringState answering, FunctionalFailure failure, String system);

    static native TemplateInstance question(
        QuestionView view, FunctionalFailure failure, boolean fromReview, Form form);

    static native TemplateInstance review(AnswerReviewView view, Form form);
  }

  @Inject AnswerService answerService;
  @Inject RoundService rounds;
  @Inject AnswerStore answers;
  @Inject FailureService failures;
  @Inject SystemService systems;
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
    AnsweringState answering = answerService.open(secret);
    FunctionalFailure failure = failureOf(answering);
    return Templates.about(answering, failure, systems.get(failure.systemId()).data().name());
  }

  @GET
  @Path("{secret}/{number: \\d+}")
  public TemplateInstance ask(
      @RestPath String secret, @RestPath int number, @RestQuery boolean review) {
    return questionPage(secret, number, review, Form.empty());
  }

  @POST
  @Path("{secret}/{number: \\d+}")
  public Response answer(
      @RestPath String secret, @RestPath int number, @RestQuery boolean review, Form form) {
    Question question = questionAt(answerService.open(secret), number);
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
                  new AnswerService.AnswerBatch(form.value("edition"), List.of(answer), false));
          return browser.redirect(
              review || number == answering.questions().size()
                  ? answering.resumePath()
                  : answering.pathTo(questionAt(answering, number + 1)));
        },
        () -> questionPage(secret, number, review, form));
  }

  @GET
  @Path("{secret}/review")
  public TemplateInstance review(@RestPath String secret) {
    return Templates.review(AnswerReviewView.of(answerService.open(secret)), Form.empty());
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
                        new AnswerService.AnswerBatch(form.value("edition"), List.of(), true))
                    .resumePath()),
        () -> Templates.review(AnswerReviewView.of(answerService.open(secret)), form));
  }

  private TemplateInstance questionPage(String secret, int number, boolean fromReview, Form form) {
    AnsweringState answering = answerService.open(secret);
    Long previous = answering.round().previousId();
    Long earlierSelf = answering.participant().earlierId();
    QuestionView view =
        QuestionView.of(
            answering,
            questionAt(answering, number),
            previous == null
                ? List.of()
                : rounds.submittedAnswers(previous).stream().map(SubmittedAnswers::sheet).toList(),
            earlierSelf == null ? AnswerSheet.BLANK : answers.of(earlierSelf));
    return Templates.question(view, failureOf(answering), fromReview, form);
  }

  private FunctionalFailure failureOf(AnsweringState answering) {
    return failures.get(answering.survey().failureId()).data();
  }

  private static Question questionAt(AnsweringState answering, int number) {
    if (number < 1 || number > answering.questions().size()) {
      throw RefusedException.notFound();
    }
    return answering.questions().get(number - 1);
  }
}
