package io.avirel.surveys;

import static jakarta.ws.rs.core.MediaType.APPLICATION_JSON;

import io.avirel.audit.RecordApi;
import io.avirel.database.Slice;
import io.avirel.web.Api;
import io.avirel.web.ListParams;
import io.avirel.web.Roles;
import io.quarkus.security.Authenticated;
import jakarta.annotation.security.RolesAllowed;
import jakarta.inject.Inject;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestResponse;

@Path(Api.ROOT + "/surveys")
@Tag(name = "Surveys")
@Produces(APPLICATION_JSON)
public class SurveyApi extends RecordApi<Survey> {
  public record Reminded(int reminded) {}

  @Inject Surveys surveys;
  @Inject Rounds rounds;
  @Inject Attendance attendance;
  @Inject Invitations invitations;
  @Inject SurveySheets sheets;

  @GET
  @Authenticated
  public Slice<Surveys.Line> list(@BeanParam ListParams params) {
    return surveys.list(params.forApi());
  }

  @GET
  @Path("{id}/participants")
  @Authenticated
  @Operation(summary = "Each participant's progress and, for engineers, their link")
  public Slice<Attendance.Line> participants(@RestPath long id) {
    return Slice.all(attendance.of(surveys.round(id)));
  }

  @GET
  @Path("{id}/answers")
  @Authenticated
  public Slice<SurveySheets.AnswerLine> answers(@RestPath long id) {
    return Slice.all(sheets.answerLines(surveys.round(id)));
  }

  @GET
  @Path("{id}/result")
  @Authenticated
  @Operation(summary = "The result so far, or the one fixed at closing")
  public Rounds.Count result(@RestPath long id) {
    return rounds.count(surveys.round(id));
  }

  @POST
  @Path("{id}/reminders")
  @RolesAllowed(Roles.ENGINEER)
  public Reminded remind(@RestPath long id) {
    return new Reminded(invitations.remind(id));
  }

  @POST
  @Path("{id}/close")
  @RolesAllowed(Roles.ENGINEER)
  public Round close(@RestPath long id) {
    return rounds.close(id);
  }

  @POST
  @Path("{id}/next-round")
  @RolesAllowed(Roles.ENGINEER)
  public RestResponse<Round> askAgain(@RestPath long id) {
    return Api.created(rounds.askAgain(id));
  }

  @POST
  @Path("{id}/next-class")
  @RolesAllowed(Roles.ENGINEER)
  public RestResponse<Round> askWorse(@RestPath long id) {
    return Api.created(rounds.askWorse(id));
  }

  @Override
  protected Surveys register() {
    return surveys;
  }
}
