package io.avirel.surveys.answering;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import io.avirel.fleet.FleetService;
import io.avirel.fleet.organisation.OrganisationService;
import io.avirel.platform.text.Text;
import io.avirel.platform.web.form.Form;
import io.avirel.surveys.AnswerSheet;
import io.avirel.surveys.AnswerStore;
import io.avirel.surveys.Survey;
import io.avirel.surveys.results.RoundService;
import io.avirel.surveys.results.SubmittedAnswers;
import io.avirel.systems.AvionicsSystem;
import io.avirel.systems.SystemService;
import io.avirel.systems.failures.FailureService;
import io.avirel.systems.failures.FunctionalFailure;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/** The introduction and the questions, which a participant and a preview show alike. */
@Singleton
class AnswerScreens {
  @CheckedTemplate(basePath = "surveys")
  static class Templates {
    static native TemplateInstance about(AnsweringState answering, SurveyBriefing briefing);

    static native TemplateInstance question(
        QuestionView view, FunctionalFailure failure, boolean fromReview, Form form);
  }

  @Inject RoundService rounds;
  @Inject AnswerStore answers;
  @Inject FailureService failures;
  @Inject SystemService systems;
  @Inject FleetService fleets;
  @Inject OrganisationService organisation;

  TemplateInstance about(AnsweringState answering) {
    Survey survey = answering.survey();
    FunctionalFailure failure = failureOf(answering);
    AvionicsSystem system = systems.get(failure.systemId()).data();
    String askedBy =
        Stream.of(answering.round().askedBy(), organisation.settings().data().name())
            .filter(Objects::nonNull)
            .collect(joining(", "));
    return Templates.about(
        answering,
        new SurveyBriefing(
            failure,
            system.name(),
            requireNonNullElse(survey.aircraftType(), fleets.get(system.fleetId()).data().name()),
            survey.phase() == null ? Text.of("about_anyPhase") : Text.label(survey.phase()),
            askedBy.isEmpty() ? Text.of("about_engineers") : askedBy));
  }

  TemplateInstance question(AnsweringState answering, int number, boolean fromReview, Form form) {
    Long previous = answering.round().previousId();
    Long earlierSelf = answering.participant().earlierId();
    QuestionView view =
        QuestionView.of(
            answering,
            answering.question(number),
            previous == null
                ? List.of()
                : rounds.submittedAnswers(previous).stream().map(SubmittedAnswers::sheet).toList(),
            earlierSelf == null ? AnswerSheet.BLANK : answers.of(earlierSelf));
    return Templates.question(view, failureOf(answering), fromReview, form);
  }

  private FunctionalFailure failureOf(AnsweringState answering) {
    return failures.get(answering.survey().failureId()).data();
  }
}
