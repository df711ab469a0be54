package io.avirel.admin.backup;

import static jakarta.ws.rs.core.MediaType.APPLICATION_FORM_URLENCODED;
import static jakarta.ws.rs.core.MediaType.TEXT_HTML;
import static jakarta.ws.rs.core.MediaType.WILDCARD;

import io.avirel.platform.web.BrowserRequest;
import io.avirel.platform.web.Roles;
import io.avirel.platform.web.form.Form;
import io.avirel.platform.web.form.FormBinder;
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
    static native TemplateInstance backups(BackupService.BackupStatus status, Form form);
  }

  @Inject BackupService backups;
  @Inject FormBinder binder;
  @Inject BrowserRequest browser;

  @GET
  public TemplateInstance page() {
    BackupService.BackupStatus status = backups.status();
    return Templates.backups(status, Form.of(status.schedule()).startingFrom(status.version()));
  }

  @POST
  public Response reschedule(Form form) {
    return form.submit(
        () -> {
          backups.reschedule(form.version(), binder.bind(form, BackupSchedule.class));
          return browser.redirect("/backups", "saved");
        },
        () -> Templates.backups(backups.status(), form));
  }

  @POST
  @Path("files")
  public Response makeNow() {
    backups.makeNow();
    return browser.redirect("/backups");
  }

  @POST
  @Path("cancel")
  public Response cancel() {
    backups.cancel();
    return browser.redirect("/backups");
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
