package io.avirel.backup;

import static jakarta.ws.rs.core.MediaType.APPLICATION_FORM_URLENCODED;
import static jakarta.ws.rs.core.MediaType.TEXT_HTML;
import static jakarta.ws.rs.core.MediaType.WILDCARD;

import io.avirel.web.Form;
import io.avirel.web.FormBinder;
import io.avirel.web.Roles;
import io.avirel.web.Visit;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.annotation.security.RolesAllowed;
import jakarta.inject.Inject;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.Response;
import org.jboss.resteasy.reactive.RestPath;

@Path("/backups")
@Produces(TEXT_HTML)
@Consumes(APPLICATION_FORM_URLENCODED)
@RolesAllowed(Roles.ADMIN)
public class BackupPages {
  @CheckedTemplate(basePath = "backup")
  static class Templates {
    static native TemplateInstance backups(Backups.Status status, Form form);
  }

  @Inject Backups backups;
  @Inject FormBinder binder;
  @Inject Visit visit;

  @GET
  public TemplateInstance page() {
    Backups.Status status = backups.status();
    return Templates.backups(status, Form.of(status.schedule()).startingFrom(status.version()));
  }

  @POST
  public Response reschedule(Form form) {
    return form.submit(
        () -> {
          backups.reschedule(form.version(), binder.bind(form, Schedule.class));
          return visit.redirect("/backups", "saved");
        },
        () -> Templates.backups(backups.status(), form));
  }

  @POST
  @Path("files")
  public Response makeNow() {
    backups.makeNow();
    return visit.redirect("/backups");
  }

  @POST
  @Path("cancel")
  public Response cancel() {
    backups.cancel();
    return visit.redirect("/backups");
  }

  @GET
  @Path("fresh")
  @Produces(WILDCARD)
  public Response downloadFresh() {
    return backups.downloadFresh();
  }

  @GET
  @Path("files/{name}")
  @Produces(WILDCARD)
  public Response download(@RestPath String name) {
    return backups.download(name);
  }
}
