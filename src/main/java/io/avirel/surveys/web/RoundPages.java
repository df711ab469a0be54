package io.avirel.surveys.web;

import static jakarta.ws.rs.core.MediaType.APPLICATION_FORM_URLENCODED;
import static jakarta.ws.rs.core.MediaType.TEXT_HTML;
import static jakarta.ws.rs.core.MediaType.WILDCARD;
import static java.util.Objects.requireNonNull;

import io.avirel.platform.mail.Outbox;
import io.avirel.platform.persistence.Stored;
import io.avirel.platform.text.Language;
import io.avirel.platform.text.Text;
import io.avirel.platform.validation.RefusedException;
import io.avirel.platform.web.BrowserRequest;
import io.avirel.platform.web.Roles;
import io.avirel.platform.web.form.Form;
import io.avirel.platform.web.form.FormBinder;
import io.avirel.platform.web.form.Option;
import io.avirel.platform.web.sheet.SheetFormat;
import io.avirel.surveys.SurveyRound;
import io.avirel.surveys.SurveyService;
import io.avirel.surveys.participants.InvitationMailer;
import io.avirel.surveys.participants.InviteeParser;
import io.avirel.surveys.participants.PanelProgress;
import io.avirel.surveys.participants.Participant;
import io.avirel.surveys.participants.ParticipantService;
import io.avirel.surveys.results.ClosingEffect;
import io.avirel.surveys.results.RoundService;
import io.avirel.surveys.results.SurveyCharts;
import io.avirel.systems.AvionicsSystem;
import io.avirel.systems.SystemService;
import io.avirel.systems.failures.FailureService;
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
        SurveyRound round,
        String title,
        Stored<AvionicsSystem> system,
        List<PanelProgress.ParticipantProgress> panel,
        RoundService.InterimResult count,
        @Nullable SurveyCharts charts,
        boolean expired,
        boolean mailing,
        Form form,
        List<Option> parts,
        List<Option> languages);

    static native TemplateInstance close(
        SurveyRound round,
        RoundService.InterimResult count,
        String effect,
        long waiting,
        Form form);
  }

  @Inject SurveyService surveys;
  @Inject RoundService rounds;
  @Inject ParticipantService participants;
  @Inject PanelProgress progress;
  @Inject InvitationMailer invitations;
  @Inject SurveySheets sheets;
  @Inject ClosingEffect closing;
  @Inject FailureService failures;
  @Inject SystemService systems;
  @Inject Outbox outbox;
  @Inject FormBinder binder;
  @Inject BrowserRequest browser;
  @Inject Clock clock;

  @GET
  @Path("{id}")
  @Authenticated
  public TemplateInstance show(@RestPath long id) {
    return page(id, Form.empty().with("part", Participant.PanelRole.BOTH));
  }

  @POST
  @Path("{id}")
  public Response invite(@RestPath long id, Form form) {
    return form.submit(
        () -> {
          List<Participant> people = binder.bind(form, InviteeParser.class).in(id);
          try {
            participants.inviteAll(people);
          } catch (RefusedException refused) {
            throw refused.causes().containsKey("name")
                ? RefusedException.invalid("people", Text.of("invalid_inviteeName"))
                : refused.causes().containsKey("email")
                    ? RefusedException.invalid("people", Text.of("invalid_email"))
                    : refused;
          }
          return browser.redirect("/surveys/" + id + "#panel", "invited");
        },
        () -> page(id, form));
  }

  @POST
  @Path("{id}/reminders")
  public Response remind(@RestPath long id) {
    return browser.redirect(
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
        () -> browser.redirect("/surveys/" + rounds.close(id).id(), "closed"),
        () -> closingPage(id, form));
  }

  @POST
  @Path("{id}/next-round")
  public Response askAgain(@RestPath long id) {
    return browser.redirect("/surveys/" + rounds.askAgain(id).id(), "invited");
  }

  @POST
  @Path("{id}/next-class")
  public Response askWorse(@RestPath long id) {
    return browser.redirect("/surveys/" + rounds.askWorse(id).id(), "invited");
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
        participants.states(surveys.get(id).id()).stream()
            .filter(participant -> participant.submittedAt() == null)
            .count();
    SurveyRound round = surveys.round(id);
    RoundService.InterimResult count = rounds.count(round).forReader();
    String effect =
        count.result() == null
            ? requireNonNull(count.lack())
            : closing.describe(
                round.survey().failureId(), round.outcomeOf(count.result(), clock.instant()));
    return Templates.close(round, count, effect, waiting, form);
  }

  private TemplateInstance page(long id, Form form) {
    SurveyRound round = surveys.round(id);
    RoundService.InterimResult count = rounds.count(round).forReader();
    return Templates.survey(
        round,
        surveys.title(round.survey()),
        systems.get(failures.get(round.survey().failureId()).data().systemId()),
        progress.of(round),
        count,
        count.result() == null ? null : SurveyCharts.of(count.result(), round.wording()),
        round.expired(clock),
        outbox.enabled(),
        form,
        Option.of(Participant.PanelRole.values()),
        Option.of(Language.values()));
  }
}
