package io.avirel.planning;

import static jakarta.ws.rs.core.MediaType.APPLICATION_FORM_URLENCODED;
import static jakarta.ws.rs.core.MediaType.TEXT_HTML;
import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.toMap;

import io.avirel.audit.RecordPages;
import io.avirel.calc.economy.Strategy;
import io.avirel.database.Refusal;
import io.avirel.database.Stored;
import io.avirel.fleet.Fleet;
import io.avirel.fleet.Fleets;
import io.avirel.jobs.Jobs;
import io.avirel.systems.AvionicsSystem;
import io.avirel.systems.Systems;
import io.avirel.text.Text;
import io.avirel.web.ConfirmPage;
import io.avirel.web.Form;
import io.avirel.web.Option;
import io.avirel.web.Roles;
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
import java.util.List;
import java.util.Map;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

@Path("/scenarios")
@Produces(TEXT_HTML)
@Consumes(APPLICATION_FORM_URLENCODED)
public class ScenarioPages extends RecordPages<Scenario> {
  private static final int MOST_COMPARED = 6;

  /** A scenario with its latest result, if it has one. */
  public record Line(Stored<Scenario> stored, @Nullable ScenarioResult result, boolean outdated) {}

  @CheckedTemplate(basePath = "planning")
  static class Templates {
    static native TemplateInstance scenarios(
        Stored<Fleet> fleet,
        List<Stored<Scenario>> scenarios,
        List<Line> compared,
        List<Stored<ScheduledCheck>> checks);

    static native TemplateInstance scenario(
        Stored<Scenario> stored,
        List<Stored<AvionicsSystem>> systems,
        Searches.Standing standing,
        List<ScenarioCharts.Figure> figures,
        Map<Integer, String> checkNames);

    static native TemplateInstance editScenario(
        @Nullable Stored<Scenario> stored, String back, Form form, List<Option> systems);
  }

  @Inject Scenarios scenarios;
  @Inject Searches searches;
  @Inject PlanAdoptions adoptions;
  @Inject Checks checks;
  @Inject Fleets fleets;
  @Inject Systems systems;
  @Inject Jobs jobs;

  /** The ticked scenarios are compared, or with none ticked the latest. */
  @GET
  @Authenticated
  public TemplateInstance list(@RestQuery long fleet, @RestQuery List<Long> compare) {
    List<Stored<Scenario>> all = scenarios.inFleet(fleet);
    List<Line> compared =
        all.stream()
            .filter(stored -> compare.isEmpty() || compare.contains(stored.id()))
            .limit(MOST_COMPARED)
            .map(
                stored -> {
                  Searches.Standing standing = searches.standing(stored.id());
                  return new Line(stored, standing.result(), standing.outdated());
                })
            .filter(line -> line.result() != null)
            .toList();
    return Templates.scenarios(fleets.get(fleet), all, compared, checks.inFleet(fleet));
  }

  @GET
  @Path("new")
  @RolesAllowed(Roles.ENGINEER)
  public TemplateInstance blank(@RestQuery long fleet, @RestQuery long system) {
    Form form = Form.empty().with("fleetId", fleet).with("maxSpares", Scenario.USUAL_MAX_SPARES);
    systems
        .find(system)
        .ifPresent(chosen -> form.with("systemIds", system).with("name", chosen.data().name()));
    return editor(null, form);
  }

  @GET
  @Path("{id}")
  @Authenticated
  public TemplateInstance show(@RestPath long id) {
    Stored<Scenario> stored = scenarios.get(id);
    jobs.awaitBriefly(Scenarios.SEARCH_JOB, id);
    Searches.Standing standing = searches.standing(id);
    return Templates.scenario(
        stored,
        systems.withIds(stored.data().systemIds()),
        standing,
        standing.result() == null ? List.of() : ScenarioCharts.of(standing.result()),
        checks.inFleet(stored.data().fleetId()).stream()
            .map(Stored::data)
            .collect(toMap(ScheduledCheck::everyFlights, ScheduledCheck::name)));
  }

  @POST
  @Path("{id}/search")
  @RolesAllowed(Roles.ENGINEER)
  public Response search(@RestPath long id) {
    jobs.queue(Scenarios.SEARCH_JOB, scenarios.get(id).id());
    return visit.redirect("/scenarios/" + id);
  }

  @POST
  @Path("{id}/cancel")
  @RolesAllowed(Roles.ENGINEER)
  public Response cancel(@RestPath long id) {
    jobs.cancel(Scenarios.SEARCH_JOB, id);
    return visit.redirect("/scenarios/" + id);
  }

  @GET
  @Path("{id}/adoption")
  @RolesAllowed(Roles.ENGINEER)
  public TemplateInstance confirmAdoption(
      @RestPath long id, @RestQuery @Nullable Strategy strategy) {
    return adoptionPage(id, requireNonNullElse(strategy, Strategy.VENDOR), Form.empty());
  }

  @POST
  @Path("{id}/adoption")
  @RolesAllowed(Roles.ENGINEER)
  public Response adopt(@RestPath long id, @RestQuery @Nullable Strategy strategy, Form form) {
    Strategy wanted = requireNonNullElse(strategy, Strategy.VENDOR);
    return form.submit(
        () -> {
          adoptions.adopt(id, new PlanAdoptions.Request(wanted));
          Scenario scenario = scenarios.get(id).data();
          return visit.redirect(
              scenario.systemIds().size() == 1
                  ? "/systems/" + scenario.systemIds().get(0)
                  : "/fleets/" + scenario.fleetId(),
              "planAdopted");
        },
        () -> adoptionPage(id, wanted, form));
  }

  private TemplateInstance adoptionPage(long id, Strategy strategy, Form form) {
    boolean lengthens =
        searches
            .result(id)
            .flatMap(result -> result.feasiblePlan(strategy).map(result::lengthens))
            .orElse(false);
    return ConfirmPage.of(
        Text.of("scenario_adoptQuestion", Text.label(strategy)),
        Text.of(
                "scenario_adoptConsequence",
                Refusal.someOf(systems.names(scenarios.get(id).data().systemIds())))
            + (lengthens ? " " + Text.of("scenario_proposal") : ""),
        Text.of("scenario_adopt"),
        "/scenarios/" + id,
        form);
  }

  @Override
  protected Scenarios register() {
    return scenarios;
  }

  @Override
  protected TemplateInstance editor(@Nullable Stored<Scenario> current, Form form) {
    long fleetId = fleets.get(form.id("fleetId")).id();
    return Templates.editScenario(
        current,
        current == null ? CheckPages.planningAddress(fleetId) : home(current),
        form,
        Option.of(systems.inFleet(fleetId), AvionicsSystem::name));
  }

  @Override
  protected Scenario read(Form form, @Nullable Stored<Scenario> current) {
    return binder.bind(form, Scenario.class);
  }

  @Override
  protected String home(Stored<Scenario> scenario) {
    return "/scenarios/" + scenario.id();
  }

  @Override
  protected String parent(Stored<Scenario> scenario) {
    return CheckPages.planningAddress(scenario.data().fleetId());
  }
}
