package io.avirel.systems.conditions;

import static jakarta.ws.rs.core.MediaType.TEXT_HTML;

import io.avirel.platform.persistence.Stored;
import io.avirel.platform.web.Roles;
import io.avirel.platform.web.form.Form;
import io.avirel.systems.AvionicsSystem;
import io.avirel.systems.SystemPartPages;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.annotation.security.RolesAllowed;
import jakarta.inject.Inject;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

@Path("/conditions")
@Produces(TEXT_HTML)
public class ConditionPages extends SystemPartPages<FlightCondition> {
  @CheckedTemplate(basePath = "systems")
  static class Templates {
    static native TemplateInstance editCondition(
        @Nullable Stored<FlightCondition> condition, Stored<AvionicsSystem> system, Form form);
  }

  @Inject ConditionService conditions;

  @GET
  @Path("new")
  @RolesAllowed(Roles.ENGINEER)
  public TemplateInstance blank(@RestQuery long system) {
    return editor(null, Form.empty().with("systemId", system));
  }

  @Override
  protected ConditionService service() {
    return conditions;
  }

  @Override
  protected TemplateInstance editor(@Nullable Stored<FlightCondition> current, Form form) {
    return Templates.editCondition(current, systemOf(form), form);
  }

  @Override
  protected FlightCondition read(Form form, @Nullable Stored<FlightCondition> current) {
    return binder.bind(form, FlightCondition.class);
  }
}
