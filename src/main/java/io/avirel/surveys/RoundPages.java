package io.avirel.surveys;

import static jakarta.ws.rs.core.MediaType.APPLICATION_FORM_URLENCODED;
import static jakarta.ws.rs.core.MediaType.TEXT_HTML;
import static jakarta.ws.rs.core.MediaType.WILDCARD;

import io.avirel.database.Refusal;
import io.avirel.database.Stored;
import io.avirel.mail.Outbox;
import io.avirel.systems.AvionicsSystem;
import io.avirel.systems.Failures;
import io.avirel.systems.Systems;
import io.avirel.text.Text;
import io.avirel.web.ConfirmPage;
import io.avirel.web.Form;
import io.avirel.web.FormBinder;
import io.avirel.web.Option;
import io.avirel.web.Roles;
import io.avirel.web.Visit;
import io.avirel.web.sheet.SheetFormat;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import io.quarkus.security.Authenticated;
import jakarta.annotation.security.RolesAllowed;
import jakarta.inject.Inject;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.Response;
import java.time.Clock;
import java.util.List;
import org.jboss.resteasy.reactive.RestPath;
import org.jspecify.annotations.Nullable;

/** One survey's page, and the steps that move it on. */
@Path("/surveys")
@Produces(TEXT_HTML)
@Consumes(APPLICATION_FORM_URLENCODED)
@RolesAllowed(Roles.ENGINEER)
public class RoundPages {
  @CheckedTemplate(basePath = "surveys")
  static class Templates {
    static native TemplateInstance survey(
        Round round,
        String title,
        Stored<AvionicsSystem> system,
        List<Attendance.Line> panel,
        Rounds.Count count,
        @Nullable SurveyCharts charts,
        boolean expired,
        boolean mailing,
        Form form,
        List<Option> parts);
  }

  @Inject Surveys surveys;
  @Inject Rounds rounds;
  @Inject Participants participants;
  @Inject Attendance attendance;
  @Inject Invitations invitations;
  @Inject SurveySheets sheets;
  @Inject Failures failures;
  @Inject Systems systems;
  @Inject Outbox outbox;
  @Inject FormBinder binder;
  @Inject Visit visit;
  @Inject Clock clock;

  @GET
  @Path("{id}")
  @Authenticated
  public TemplateInstance show(@RestPath long id) {
    return page(id, Form.empty().with("part", Participant.Part.BOTH));
  }

  @POST
  @Path("{id}")
  public Response invite(@RestPath long id, Form form) {
    return form.submit(
        () -> {
          List<Participant> people = binder.bind(form, Invitees.class).in(id);
          try {
            participants.inviteAll(people);
          } catch (Refusal refusal) {
            throw refusal.causes().containsKey("name")
                ? Refusal.invalid("people", Text.of("invalid_inviteeName"))
                : refusal.causes().containsKey("email")
                    ? Refusal.invalid("people", Text.of("invalid_email"))
                    : refusal;
          }
          return visit.redirect("/surveys/" + id + "#panel", "invited");
        },
        () -> page(id, form));
  }

  @POST
  @Path("{id}/reminders")
  public Response remind(@RestPath long id) {
    return visit.redirect(
        "/surveys/" + id, invitations.remind(id) > 0 ? "reminded" : "nobodyReminded");
  }

  @GET
  @Path("{id}/close")
  public TemplateInstance confirmClosing(@RestPath long id) {
    return closingPage(id, Form.empty());
  }

  @POST
  @Path("{id}/close")
  public Response close(@RestPath long id, Form form) {
    return form.submit(
        () -> visit.redirect("/surveys/" + rounds.close(id).id(), "closed"),
        () -> closingPage(id, form));
  }

  @POST
  @Path("{id}/next-round")
  public Response askAgain(@RestPath long id) {
    return visit.redirect("/surveys/" + rounds.askAgain(id).id(), "invited");
  }

  @POST
  @Path("{id}/next-class")
  public Response askWorse(@RestPath long id) {
    return visit.redirect("/surveys/" + rounds.askWorse(id).id(), "invited");
  }

  @GET
  @Path("{id}/answers." + SheetFormat.PATH)
  @Produces(WILDCARD)
  @Authenticated
  public Response answers(@RestPath long id, @RestPath SheetFormat format) {
    return format.download("survey-" + id + "-answers", sheets.answers(surveys.round(id)));
  }

  @GET
  @Path("{id}/results." + SheetFormat.PATH)
  @Produces(WILDCARD)
  @Authenticated
  public Response results(@RestPath long id, @RestPath SheetFormat format) {
    return format.download("survey-" + id + "-results", sheets.results(surveys.round(id)));
  }

  private TemplateInstance closingPage(long id, Form form) {
    long waiting =
        participants.seats(surveys.get(id).id()).stream()
            .filter(seat -> seat.submittedAt() == null)
            .count();
    return ConfirmPage.of(
        Text.of("survey_closeQuestion"),
        Text.of("survey_closeConsequence", waiting),
        Text.of("survey_close"),
        "/surveys/" + id,
        form);
  }

  private TemplateInstance page(long id, Form form) {
    Round round = surveys.round(id);
    Rounds.Count count = rounds.count(round);
    return Templates.survey(
        round,
        surveys.title(round.survey()),
        systems.get(failures.get(round.survey().failureId()).data().systemId()),
        attendance.of(round),
        count,
        count.result() == null ? null : SurveyCharts.of(count.result()),
        round.expired(clock),
        outbox.enabled(),
        form,
        Option.of(Participant.Part.values()));
  }
}
