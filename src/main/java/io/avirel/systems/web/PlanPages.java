package io.avirel.systems.web;

import static jakarta.ws.rs.core.MediaType.APPLICATION_FORM_URLENCODED;
import static jakarta.ws.rs.core.MediaType.TEXT_HTML;
import static java.util.stream.Collectors.joining;

import io.avirel.calc.economy.Strategy;
import io.avirel.fleet.lrutypes.LruType;
import io.avirel.platform.web.BrowserRequest;
import io.avirel.platform.web.Roles;
import io.avirel.platform.web.form.Form;
import io.avirel.platform.web.form.FormBinder;
import io.avirel.platform.web.form.Option;
import io.avirel.systems.inputs.SystemInputs;
import io.avirel.systems.inputs.SystemInputsLoader;
import io.avirel.systems.logic.UnitWithType;
import io.avirel.systems.plans.MaintenancePlan;
import io.avirel.systems.plans.PlanService;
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
import java.util.ArrayList;
import java.util.List;
import org.jboss.resteasy.reactive.RestPath;

@Path("/systems")
@Produces(TEXT_HTML)
@Consumes(APPLICATION_FORM_URLENCODED)
public class PlanPages {
  /** An LRU type's row in the form. {@code checked} is false if the crew notices all its units. */
  public record TypeRow(long id, LruType type, String units, boolean checked) {}

  @CheckedTemplate(basePath = "systems")
  static class Templates {
    static native TemplateInstance plan(
        SystemInputs inputs,
        Form form,
        List<Option> strategies,
        List<TypeRow> types,
        List<String> benches);
  }

  @Inject PlanService plans;
  @Inject SystemInputsLoader inputsLoader;
  @Inject FormBinder binder;
  @Inject BrowserRequest browser;

  @GET
  @Path("{id}/plan")
  @Authenticated
  public TemplateInstance open(@RestPath long id) {
    return page(id, Form.of(plans.of(id)));
  }

  @POST
  @Path("{id}/plan")
  @RolesAllowed(Roles.ENGINEER)
  public Response save(@RestPath long id, Form form) {
    return form.submit(
        () -> {
          plans.update(id, form.version(), binder.bind(form, MaintenancePlan.class));
          return browser.redirect("/systems/" + id, "saved");
        },
        () -> page(id, form));
  }

  private TemplateInstance page(long id, Form form) {
    SystemInputs inputs = inputsLoader.of(id);
    List<TypeRow> rows = new ArrayList<>();
    inputs
        .elements()
        .ownUnitsByType()
        .forEach(
            (typeId, units) ->
                rows.add(
                    new TypeRow(
                        typeId,
                        units.get(0).type(),
                        units.stream().map(UnitWithType::name).collect(joining(", ")),
                        units.stream().anyMatch(unit -> !unit.unit().evident()))));
    return Templates.plan(
        inputs,
        form,
        Option.of(Strategy.values()),
        rows,
        List.of("screen", "moduleSwap", "fullRepair"));
  }
}
