package io.avirel.fleet.bases;

import static jakarta.ws.rs.core.MediaType.APPLICATION_FORM_URLENCODED;
import static jakarta.ws.rs.core.MediaType.TEXT_HTML;

import io.avirel.platform.crud.CrudPages;
import io.avirel.platform.persistence.Stored;
import io.avirel.platform.web.Roles;
import io.avirel.platform.web.form.Form;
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
import org.jboss.resteasy.reactive.RestPath;
import org.jspecify.annotations.Nullable;

/** Everybody reads the certification bases; only admins change them. */
@Path("/bases")
@Produces(TEXT_HTML)
@Consumes(APPLICATION_FORM_URLENCODED)
public class BasisPages extends CrudPages<CertificationBasis> {
  @CheckedTemplate(basePath = "fleet")
  static class Templates {
    static native TemplateInstance bases(List<Stored<CertificationBasis>> bases);

    static native TemplateInstance editBasis(@Nullable Stored<CertificationBasis> basis, Form form);
  }

  @Inject BasisService bases;

  @GET
  @Authenticated
  public TemplateInstance list() {
    return Templates.bases(bases.all());
  }

  @GET
  @Path("new")
  @RolesAllowed(Roles.ADMIN)
  public TemplateInstance blank() {
    return editor(null, Form.empty());
  }

  @Override
  @POST
  @Path("new")
  @RolesAllowed(Roles.ADMIN)
  public Response saveNew(Form form) {
    return super.saveNew(form);
  }

  @Override
  @GET
  @Path("{id}/edit")
  @RolesAllowed(Roles.ADMIN)
  public TemplateInstance editPage(@RestPath long id) {
    return super.editPage(id);
  }

  @Override
  @POST
  @Path("{id}/edit")
  @RolesAllowed(Roles.ADMIN)
  public Response saveEdit(@RestPath long id, Form form) {
    return super.saveEdit(id, form);
  }

  @Override
  @GET
  @Path("{id}/delete")
  @RolesAllowed(Roles.ADMIN)
  public TemplateInstance confirmDeletion(@RestPath long id) {
    return super.confirmDeletion(id);
  }

  @Override
  @POST
  @Path("{id}/delete")
  @RolesAllowed(Roles.ADMIN)
  public Response remove(@RestPath long id, Form form) {
    return super.remove(id, form);
  }

  @Override
  protected BasisService service() {
    return bases;
  }

  @Override
  protected TemplateInstance editor(@Nullable Stored<CertificationBasis> current, Form form) {
    return Templates.editBasis(current, form);
  }

  @Override
  protected CertificationBasis read(Form form, @Nullable Stored<CertificationBasis> current) {
    return binder.bind(form, CertificationBasis.class);
  }

  @Override
  protected String home(Stored<CertificationBasis> basis) {
    return "/bases";
  }

  @Override
  protected String parent(Stored<CertificationBasis> basis) {
    return "/bases";
  }
}
