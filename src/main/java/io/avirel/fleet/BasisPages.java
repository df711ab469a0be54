package io.avirel.fleet;

import static jakarta.ws.rs.core.MediaType.APPLICATION_FORM_URLENCODED;
import static jakarta.ws.rs.core.MediaType.TEXT_HTML;

import io.avirel.audit.RecordPages;
import io.avirel.database.Stored;
import io.avirel.web.Form;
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
import org.jboss.resteasy.reactive.RestPath;
import org.jspecify.annotations.Nullable;

/** Everybody reads the certification bases; only admins change them. */
@Path("/bases")
@Produces(TEXT_HTML)
@Consumes(APPLICATION_FORM_URLENCODED)
public class BasisPages extends RecordPages<Basis> {
  @CheckedTemplate(basePath = "fleet")
  static class Templates {
    static native TemplateInstance bases(List<Stored<Basis>> bases);

    static native TemplateInstance editBasis(@Nullable Stored<Basis> basis, Form form);
  }

  @Inject Bases bases;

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
  protected Bases register() {
    return bases;
  }

  @Override
  protected TemplateInstance editor(@Nullable Stored<Basis> current, Form form) {
    return Templates.editBasis(current, form);
  }

  @Override
  protected Basis read(Form form, @Nullable Stored<Basis> current) {
    return binder.bind(form, Basis.class);
  }

  @Override
  protected String home(Stored<Basis> basis) {
    return "/bases";
  }

  @Override
  protected String parent(Stored<Basis> basis) {
    return "/bases";
  }
}
