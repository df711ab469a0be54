package io.avirel.analyses;

import static jakarta.ws.rs.core.MediaType.TEXT_HTML;
import static jakarta.ws.rs.core.MediaType.WILDCARD;
import static java.util.Objects.requireNonNullElse;

import io.avirel.analyses.models.AnalysisModel;
import io.avirel.analyses.models.ChainText;
import io.avirel.analyses.models.StateDrawing;
import io.avirel.analyses.results.AnalysisResult;
import io.avirel.assessment.AssessmentService;
import io.avirel.calc.indicators.SituationClass;
import io.avirel.fielddata.statistics.evidence.FailureAges;
import io.avirel.fleet.Fleet;
import io.avirel.fleet.FleetService;
import io.avirel.platform.crud.CrudPages;
import io.avirel.platform.persistence.Slice;
import io.avirel.platform.persistence.Stored;
import io.avirel.platform.validation.RefusedException;
import io.avirel.platform.web.ListParams;
import io.avirel.platform.web.Pager;
import io.avirel.platform.web.Roles;
import io.avirel.platform.web.chart.Chart;
import io.avirel.platform.web.form.Form;
import io.avirel.platform.web.form.Option;
import io.avirel.platform.web.sheet.Sheet;
import io.avirel.platform.web.sheet.SheetFormat;
import io.avirel.systems.AvionicsSystem;
import io.avirel.systems.SystemService;
import io.avirel.systems.inputs.SystemInputs;
import io.avirel.systems.inputs.SystemInputsLoader;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import io.quarkus.security.Authenticated;
import jakarta.annotation.security.RolesAllowed;
import jakarta.inject.Inject;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Size;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

@Path("/analyses")
@Produces(TEXT_HTML)
public class AnalysisPages extends CrudPages<Analysis> {
  /** The fields that every kind's form has. */
  record Heading(
      @NotBlank @Size(max = 200) String name,
      @Nullable Long systemId,
      @Nullable @Size(max = 4_000) String note,
      @NotNull AnalysisKind kind) {}

  @CheckedTemplate(basePath = "analyses")
  static class Templates {
    static native TemplateInstance analyses(
        @Nullable SystemInputs inputs,
        List<AnalysisKind> kinds,
        List<Stored<Analysis>> analyses,
        List<Stored<Fleet>> fleets,
        Pager pager);

    static native TemplateInstance analysis(
        Stored<Analysis> stored,
        @Nullable Stored<AvionicsSystem> system,
        AnalysisResult answer,
        List<Chart> charts,
        @Nullable StateDrawing drawing);

    static native TemplateInstance editAnalysis(
        @Nullable Stored<Analysis> stored,
        AnalysisKind model,
        Form form,
        List<Option> classes,
        List<String> aircraft);

    static native TemplateInstance fleetStates(Stored<Fleet> fleet, FleetStates states);
  }

  @Inject AnalysisService analyses;
  @Inject AnalysisFormFiller formFiller;
  @Inject FailureAges ages;
  @Inject SystemInputsLoader inputsLoader;
  @Inject SystemService systems;
  @Inject FleetService fleets;
  @Inject AssessmentService assessments;

  @GET
  @Authenticated
  public TemplateInstance list(@RestQuery @Nullable Long system, @BeanParam ListParams params) {
    Slice<Stored<Analysis>> slice = analyses.list(system, params.forPage());
    return Templates.analyses(
        system == null ? null : inputsLoader.of(system),
        List.of(AnalysisKind.values()),
        slice.items(),
        fleets.all(),
        Pager.of(
            system == null ? "/analyses" : "/analyses?system=" + system, params.forPage(), slice));
  }

  @GET
  @Path("new")
  @RolesAllowed(Roles.ENGINEER)
  public TemplateInstance blank(
      @RestQuery @Nullable AnalysisKind kind,
      @RestQuery @Nullable Long system,
      @RestQuery @Nullable String aircraft) {
    AnalysisKind chosen = requireNonNullElse(kind, AnalysisKind.STATES);
    return editor(
        null,
        (system == null
                ? Form.empty()
                : formFiller.from(chosen, system, requireNonNullElse(aircraft, "")))
            .with("kind", chosen));
  }

  @GET
  @Path("{id}")
  @Authenticated
  public TemplateInstance show(@RestPath long id) {
    Stored<Analysis> stored = analyses.get(id);
    AnalysisModel model = stored.data().model();
    return Templates.analysis(
        stored,
        Optional.ofNullable(stored.data().systemId()).map(systems::get).orElse(null),
        model.solve(),
        model.charts(),
        model.drawing().orElse(null));
  }

  @GET
  @Path("{id}/tables." + SheetFormat.PATH)
  @Produces(WILDCARD)
  @Authenticated
  public Response export(@RestPath long id, @RestPath SheetFormat format) {
    return format.download(
        "analysis-" + id, analyses.get(id).data().solve().sheets().toArray(Sheet[]::new));
  }

  @GET
  @Path("fleets/{id}")
  @Authenticated
  public TemplateInstance fleet(@RestPath long id) {
    return Templates.fleetStates(
        fleets.get(id), FleetStates.of(fleets.get(id), systems, assessments));
  }

  @Override
  protected AnalysisService service() {
    return analyses;
  }

  @Override
  protected Form formFor(Stored<Analysis> stored) {
    Analysis analysis = stored.data();
    Form form =
        analysis.chain() == null
            ? Form.of((Record) analysis.model())
            : ChainText.form(analysis.chain());
    return form.with(
            "", new Heading(analysis.name(), analysis.systemId(), analysis.note(), analysis.kind()))
        .startingFrom(stored.version());
  }

  @Override
  protected TemplateInstance editor(@Nullable Stored<Analysis> current, Form form) {
    List<String> aircraft =
        form.value("aircraft").isEmpty()
            ? List.of()
            : ages.aircraft(systems.get(form.id("systemId")).data().fleetId());
    return Templates.editAnalysis(
        current, kindOf(form), form, Option.of(SituationClass.values()), aircraft);
  }

  @Override
  protected Analysis read(Form form, @Nullable Stored<Analysis> current) {
    if (kindOf(form) == AnalysisKind.CHAIN) {
      ChainText.unfold(form);
    }
    Record model = binder.bind(form, kindOf(form).type());
    Heading heading = binder.bind(form, Heading.class);
    return Analysis.of(heading.name(), heading.systemId(), heading.note(), model);
  }

  @Override
  protected String home(Stored<Analysis> analysis) {
    return "/analyses/" + analysis.id();
  }

  @Override
  protected String parent(Stored<Analysis> analysis) {
    return "/analyses";
  }

  private static AnalysisKind kindOf(Form form) {
    return Stream.of(AnalysisKind.values())
        .filter(kind -> kind.name().equals(form.value("kind")))
        .findFirst()
        .orElseThrow(RefusedException::notFound);
  }
}
