package io.avirel.surveys;

import static jakarta.ws.rs.core.MediaType.APPLICATION_JSON;

import io.avirel.web.Api;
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
      List<Answering.Answer> answers,
      @Nullable Instant submittedAt) {
    static Questionnaire of(Sitting sitting) {
      List<Answering.Answer> given =
          sitting.questions().stream()
              .filter(sitting.sheet()::has)
              .map(
                  question ->
                      new Answering.Answer(
                          question.first(),
                          question.second(),
                          sitting.sheet().value(question).orElse(null)))
              .toList();
      return new Questionnaire(
          sitting.survey().edition(),
          sitting.survey().situations(),
          sitting.questions(),
          given,
          sitting.seat().submittedAt());
    }
  }

  @Inject Answering answering;

  @GET
  @Path("{secret}")
  @Operation(summary = "A participant's questions and own answers; the secret ends their link")
  public Questionnaire get(@RestPath String secret) {
    return Questionnaire.of(answering.open(secret));
  }

  @POST
  @Path("{secret}")
  @Operation(summary = "Save answers, and submit them if asked")
  public Questionnaire save(@RestPath String secret, Answering.Batch batch) {
    return Questionnaire.of(answering.save(secret, batch));
  }
}
