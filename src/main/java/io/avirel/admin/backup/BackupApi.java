package io.avirel.admin.backup;

import static jakarta.ws.rs.core.MediaType.APPLICATION_JSON;
import static jakarta.ws.rs.core.MediaType.WILDCARD;

import io.avirel.platform.web.Roles;
import io.avirel.platform.web.api.Api;
import jakarta.annotation.security.RolesAllowed;
import jakarta.inject.Inject;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.Response;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestHeader;
import org.jboss.resteasy.reactive.RestPath;

@Path(Api.ROOT + "/backups")
@Tag(name = "Backups")
@Produces(APPLICATION_JSON)
@RolesAllowed(Roles.ADMIN)
public class BackupApi {
  @Inject BackupService backups;

  @GET
  public BackupService.BackupStatus status() {
    return backups.status();
  }

  @PUT
  @Path("schedule")
  @Consumes(APPLICATION_JSON)
  public BackupService.BackupStatus reschedule(
      @RestHeader(Api.IF_MATCH) String version, BackupSchedule schedule) {
    backups.reschedule(Api.version(version), schedule);
    return backups.status();
  }

  @POST
  @Path("files")
  @Operation(summary = "Start a backup into the server's folder")
  public BackupService.BackupStatus makeNow() {
    backups.makeNow();
    return backups.status();
  }

  @GET
  @Path("fresh")
  @Produces(WILDCARD)
  @Operation(summary = "A backup of everything as it is now")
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
