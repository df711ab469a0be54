package io.avirel.systems;

import static jakarta.ws.rs.core.MediaType.TEXT_HTML;

import io.avirel.database.Stored;
import io.avirel.web.Form;
import io.avirel.web.Roles;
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
public class ConditionPages extends PartPages<Condition> {
  @CheckedTemplate(basePath = "systems")
  static class Templates {
    static native TemplateInstance editCondition(
        @Nullable Stored<Condition> condition, Stored<AvionicsSystem> system, Form form);
  }

  @Inject Conditions conditions;

  @GET
  @Path("new")
  @RolesAllowed(Roles.ENGINEER)
  public TemplateInstance blank(@RestQuery long system) {
    return editor(null, Form.empty().with("systemId", system));
  }

  @Override
  protected Conditions register() {
    return conditions;
  }

  @Override
  protected TemplateInstance editor(@Nullable Stored<Condition> current, Form form) {
    return Templates.editCondition(current, systemOf(form), form);
  }

  @Override
  protected Condition read(Form form, @Nullable Stored<Condition> current) {
    return binder.bind(form, Condition.class);
  }
}
