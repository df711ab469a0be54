package io.avirel.surveys.web;

import static jakarta.ws.rs.core.MediaType.TEXT_HTML;
import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import io.avirel.calc.indicators.SituationClass;
import io.avirel.calc.opinion.Judgements;
import io.avirel.calc.opinion.Pair;
import io.avirel.calc.opinion.ShortDesign;
import io.avirel.platform.crud.CrudPages;
import io.avirel.platform.persistence.Slice;
import io.avirel.platform.persistence.Stored;
import io.avirel.platform.text.Numbers;
import io.avirel.platform.text.Text;
import io.avirel.platform.web.ListParams;
import io.avirel.platform.web.Pager;
import io.avirel.platform.web.Roles;
import io.avirel.platform.web.form.Form;
import io.avirel.platform.web.form.Option;
import io.avirel.surveys.BuiltInWording;
import io.avirel.surveys.Survey;
import io.avirel.surveys.SurveyService;
import io.avirel.systems.failures.FailureService;
import io.avirel.systems.failures.FlightPhase;
import io.avirel.systems.failures.FunctionalFailure;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import io.quarkus.security.Authenticated;
import jakarta.annotation.security.RolesAllowed;
import jakarta.inject.Inject;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import java.util.List;
import java.util.stream.Stream;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/** Listing, creating and editing surveys. */
@Path("/surveys")
@Produces(TEXT_HTML)
public class SurveyPages extends CrudPages<Survey> {
  private static final List<Integer> EXAMPLE_SIZES = List.of(7, 12, Judgements.MAX_SITUATIONS);

  @CheckedTemplate(basePath = "surveys")
  static class Templates {
    static native TemplateInstance surveys(List<SurveyService.SurveyListItem> surveys, Pager pager);

    static native TemplateInstance editSurvey(
        @Nullable Stored<Survey> survey,
        Stored<FunctionalFailure> failure,
        Form form,
        List<Option> classes,
        List<String> terms,
        boolean frozen,
        List<Option> designs,
        String designCosts,
        List<Option> phases);
  }

  @Inject SurveyService surveys;
  @Inject FailureService failures;

  @GET
  @Authenticated
  public TemplateInstance list(@BeanParam ListParams params) {
    Slice<SurveyService.SurveyListItem> slice = surveys.list(params.forPage());
    return Templates.surveys(slice.items(), Pager.of("/surveys", params.forPage(), slice));
  }

  @GET
  @Path("new")
  @RolesAllowed(Roles.ENGINEER)
  public TemplateInstance blank(
      @RestQuery long failure, @RestQuery @Nullable SituationClass severity) {
    return editor(
        null,
        Form.of(
            Survey.usual(
                failure,
                requireNonNullElse(severity, SituationClass.MINOR),
                surveys.usualDeadline())));
  }

  @Override
  protected SurveyService service() {
    return surveys;
  }

  @Override
  protected TemplateInstance editor(@Nullable Stored<Survey> current, Form form) {
    List<String> terms =
        Stream.concat(form.values("terms").stream(), Stream.generate(() -> ""))
            .limit(Math.min(Survey.MAX_TERMS, form.values("terms").size() + 2))
            .toList();
    return Templates.editSurvey(
        current,
        failures.get(form.id("failureId")),
        form,
        Option.of(SituationClass.limited()),
        terms,
        current != null && surveys.questionsFrozen(current.id()),
        Option.of(Survey.PairDesign.values()),
        designCosts(),
        Option.of(FlightPhase.values()));
  }

  @Override
  protected Form formFor(Stored<Survey> stored) {
    return translated(Form.of(stored))
        .with("design", requireNonNullElse(stored.data().design(), Survey.PairDesign.FULL));
  }

  /** With the built-in situations and terms in the reader's language. */
  private static Form translated(Form form) {
    form.rows("situations", 0, Integer.MAX_VALUE)
        .forEach(
            row -> form.with(row + ".text", BuiltInWording.forReader(form.value(row + ".text"))));
    return form.with(
        "terms", form.values("terms").stream().map(BuiltInWording::forReader).toList());
  }

  private static String designCosts() {
    return EXAMPLE_SIZES.stream()
        .map(
            size ->
                Text.of(
                    "survey_designExample",
                    size,
                    ShortDesign.pairs(size).size(),
                    Pair.all(size).size(),
                    Numbers.margin(ShortDesign.errorFactor(size))))
        .collect(joining(" "));
  }

  @Override
  protected Survey read(Form form, @Nullable Stored<Survey> current) {
    // The threshold is a row number, so it must shrink when blank rows above it are dropped.
    List<String> typed = form.values("terms");
    long threshold =
        typed.stream()
            .limit(Math.max(0, form.id("threshold")))
            .filter(term -> !term.isBlank())
            .count();
    form.with("terms", typed.stream().map(String::strip).filter(term -> !term.isEmpty()).toList())
        .with("threshold", threshold);
    form.rows("situations", 0, Integer.MAX_VALUE).stream()
        .filter(row -> form.value(row + ".text").isEmpty())
        .forEach(row -> form.with(row + ".maxScore", ""));
    return binder.bind(form, Survey.class);
  }

  @Override
  protected String home(Stored<Survey> survey) {
    return "/surveys/" + survey.id();
  }

  @Override
  protected String parent(Stored<Survey> survey) {
    return "/surveys";
  }
}
