package io.avirel.surveys;

import static jakarta.ws.rs.core.MediaType.APPLICATION_FORM_URLENCODED;
import static jakarta.ws.rs.core.MediaType.TEXT_HTML;

import io.avirel.database.Refusal;
import io.avirel.systems.Failures;
import io.avirel.systems.FunctionalFailure;
import io.avirel.systems.Systems;
import io.avirel.web.Form;
import io.avirel.web.Visit;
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
    static native TemplateInstance about(Sitting sitting, FunctionalFailure failure, String system);

    static native TemplateInstance question(
        QuestionView view, FunctionalFailure failure, boolean fromReview, Form form);

    static native TemplateInstance review(ReviewView view, Form form);
  }

  @Inject Answering answering;
  @Inject Rounds rounds;
  @Inject Answers answers;
  @Inject Failures failures;
  @Inject Systems systems;
  @Inject Visit visit;

  @GET
  @Path("{secret}")
  public Response resume(@RestPath String secret) {
    Sitting sitting = answering.open(secret);
    return sitting.answered() == 0
        ? Response.ok(about(secret)).build()
        : visit.redirect(sitting.resumePath());
  }

  @GET
  @Path("{secret}/about")
  public TemplateInstance about(@RestPath String secret) {
    Sitting sitting = answering.open(secret);
    FunctionalFailure failure = failureOf(sitting);
    return Templates.about(sitting, failure, systems.get(failure.systemId()).data().name());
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
    Question question = questionAt(answering.open(secret), number);
    return form.submit(
        () -> {
          Answering.Answer answer =
              new Answering.Answer(
                  question.first(),
                  question.second(),
                  QuestionView.valueOf(question, form.value("value")));
          Sitting sitting =
              answering.save(
                  secret, new Answering.Batch(form.value("edition"), List.of(answer), false));
          return visit.redirect(
              review || number == sitting.questions().size()
                  ? sitting.resumePath()
                  : sitting.pathTo(questionAt(sitting, number + 1)));
        },
        () -> questionPage(secret, number, review, form));
  }

  @GET
  @Path("{secret}/review")
  public TemplateInstance review(@RestPath String secret) {
    return Templates.review(ReviewView.of(answering.open(secret)), Form.empty());
  }

  @POST
  @Path("{secret}/review")
  public Response submit(@RestPath String secret, Form form) {
    return form.submit(
        () ->
            visit.redirect(
                answering
                    .save(secret, new Answering.Batch(form.value("edition"), List.of(), true))
                    .resumePath()),
        () -> Templates.review(ReviewView.of(answering.open(secret)), form));
  }

  private TemplateInstance questionPage(String secret, int number, boolean fromReview, Form form) {
    Sitting sitting = answering.open(secret);
    Long previous = sitting.round().previousId();
    Long earlierSelf = sitting.seat().earlierId();
    QuestionView view =
        QuestionView.of(
            sitting,
            questionAt(sitting, number),
            previous == null
                ? List.of()
                : rounds.ballots(previous).stream().map(Ballot::sheet).toList(),
            earlierSelf == null ? AnswerSheet.BLANK : answers.of(earlierSelf));
    return Templates.question(view, failureOf(sitting), fromReview, form);
  }

  private FunctionalFailure failureOf(Sitting sitting) {
    return failures.get(sitting.survey().failureId()).data();
  }

  private static Question questionAt(Sitting sitting, int number) {
    if (number < 1 || number > sitting.questions().size()) {
      throw Refusal.notFound();
    }
    return sitting.questions().get(number - 1);
  }
}
