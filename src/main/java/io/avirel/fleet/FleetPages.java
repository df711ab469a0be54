package io.avirel.fleet;

import static jakarta.ws.rs.core.MediaType.TEXT_HTML;

import io.avirel.fleet.bases.BasisService;
import io.avirel.fleet.bases.CertificationBasis;
import io.avirel.platform.crud.CrudPages;
import io.avirel.platform.persistence.Slice;
import io.avirel.platform.persistence.Stored;
import io.avirel.platform.web.ListParams;
import io.avirel.platform.web.Pager;
import io.avirel.platform.web.Roles;
import io.avirel.platform.web.form.Form;
import io.avirel.platform.web.form.Option;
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
import org.jspecify.annotations.Nullable;

@Path("/fleets")
public class FleetPages extends CrudPages<Fleet> {
  @CheckedTemplate(basePath = "fleet")
  static class Templates {
    static native TemplateInstance fleets(List<Stored<Fleet>> fleets, Pager pager);

    static native TemplateInstance editFleet(
        @Nullable Stored<Fleet> fleet, Form form, List<Option> bases);
  }

  @Inject FleetService fleets;
  @Inject BasisService bases;

  @GET
  @Produces(TEXT_HTML)
  @Authenticated
  public TemplateInstance list(@BeanParam ListParams params) {
    Slice<Stored<Fleet>> slice = fleets.list(params.forPage());
    return Templates.fleets(slice.items(), Pager.of("/fleets", params.forPage(), slice));
  }

  @GET
  @Path("new")
  @Produces(TEXT_HTML)
  @RolesAllowed(Roles.ENGINEER)
  public TemplateInstance blank() {
    return editor(null, Form.empty().with("years", 10).with("discountRate", 0.08));
  }

  @Override
  protected FleetService service() {
    return fleets;
  }

  @Override
  protected TemplateInstance editor(@Nullable Stored<Fleet> current, Form form) {
    return Templates.editFleet(current, form, Option.of(bases.all(), CertificationBasis::name));
  }

  @Override
  protected Fleet read(Form form, @Nullable Stored<Fleet> current) {
    return binder.bind(form, Fleet.class);
  }

  @Override
  protected String home(Stored<Fleet> fleet) {
    return "/fleets/" + fleet.id();
  }

  @Override
  protected String parent(Stored<Fleet> fleet) {
    return "/fleets";
  }
}
