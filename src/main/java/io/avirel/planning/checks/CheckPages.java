package io.avirel.planning.checks;

import static jakarta.ws.rs.core.MediaType.TEXT_HTML;

import io.avirel.platform.crud.CrudPages;
import io.avirel.platform.persistence.Stored;
import io.avirel.platform.web.Roles;
import io.avirel.platform.web.form.Form;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.annotation.security.RolesAllowed;
import jakarta.inject.Inject;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

@Path("/checks")
@Produces(TEXT_HTML)
public class CheckPages extends CrudPages<ScheduledCheck> {
  @CheckedTemplate(basePath = "planning")
  static class Templates {
    static native TemplateInstance editCheck(
        @Nullable Stored<ScheduledCheck> check, String back, Form form);
  }

  @Inject CheckService checks;

  @GET
  @Path("new")
  @RolesAllowed(Roles.ENGINEER)
  public TemplateInstance blank(@RestQuery long fleet) {
    return editor(null, Form.empty().with("fleetId", fleet));
  }

  @Override
  protected CheckService service() {
    return checks;
  }

  @Override
  protected TemplateInstance editor(@Nullable Stored<ScheduledCheck> current, Form form) {
    return Templates.editCheck(current, planningAddress(form.id("fleetId")), form);
  }

  @Override
  protected ScheduledCheck read(Form form, @Nullable Stored<ScheduledCheck> current) {
    return binder.bind(form, ScheduledCheck.class);
  }

  @Override
  protected String home(Stored<ScheduledCheck> check) {
    return parent(check);
  }

  @Override
  protected String parent(Stored<ScheduledCheck> check) {
    return planningAddress(check.data().fleetId());
  }

  /** The page that lists the fleet's checks beside its scenarios. */
  public static String planningAddress(long fleetId) {
    return "/scenarios?fleet=" + fleetId;
  }
}
