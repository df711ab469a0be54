package io.avirel.surveys.answering;

import static jakarta.ws.rs.core.MediaType.APPLICATION_JSON;

import io.avirel.platform.web.api.Api;
import io.avirel.surveys.PairWording;
import io.avirel.surveys.Question;
import io.avirel.surveys.Survey;
import jakarta.annotation.security.PermitAll;
import jakarta.inject.Inject;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import java.time.Instant;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestPath;
import org.jspecify.annotations.Nullable;

/** Answering by script. As on the pages, the link's secret stands in for a login. */
@Path(Api.ROOT + "/answers")
@Tag(name = "Surveys")
@Produces(APPLICATION_JSON)
@Consumes(APPLICATION_JSON)
@PermitAll
public class AnswerApi {
  public record Questionnaire(
      String edition,
      List<Survey.Situation> situations,
      List<Question> questions,
      List<AnswerService.GivenAnswer> answers,
      @Nullable Instant submittedAt,
      PairWording wording,
      @Nullable String comment) {
    static Questionnaire of(AnsweringState answering) {
      List<AnswerService.GivenAnswer> given =
          answering.questions().stream()
              .filter(answering.sheet()::has)
              .map(
                  question ->
                      new AnswerService.GivenAnswer(
                          question.first(),
                          question.second(),
                          answering.sheet().value(question).orElse(null)))
              .toList();
      return new Questionnaire(
          answering.survey().edition(),
          answering.survey().situations(),
          answering.questions(),
          given,
          answering.participant().submittedAt(),
          answering.round().wording(),
          answering.participant().comment());
    }
  }

  @Inject AnswerService answerService;

  @GET
  @Path("{secret}")
  @Operation(summary = "A participant's questions and own answers; the secret ends their link")
  public Questionnaire get(@RestPath String secret) {
    return Questionnaire.of(answerService.open(secret));
  }

  @POST
  @Path("{secret}")
  @Operation(summary = "Save answers, and submit them if asked")
  public Questionnaire save(@RestPath String secret, AnswerService.AnswerBatch batch) {
    return Questionnaire.of(answerService.save(secret, batch));
  }
}
