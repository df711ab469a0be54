package io.avirel.reports.review;

import static jakarta.ws.rs.core.MediaType.APPLICATION_JSON;

import io.avirel.calc.Require;
import io.avirel.platform.persistence.Slice;
import io.avirel.platform.web.ListParams;
import io.avirel.platform.web.Roles;
import io.avirel.platform.web.api.Api;
import io.avirel.reports.Report;
import io.avirel.reports.ReportDefinition;
import io.avirel.reports.ReportService;
import io.quarkus.security.Authenticated;
import jakarta.annotation.security.RolesAllowed;
import jakarta.inject.Inject;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestHeader;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestResponse;

@Path(Api.ROOT + "/reports")
@Tag(name = "Reports")
@Produces(APPLICATION_JSON)
@Authenticated
public class ReportApi {
  @Inject ReportService reports;
  @Inject ReviewService review;
  @Inject ExceedanceService exceedances;

  @GET
  @Operation(summary = "Reports; those that wait for a decision come first")
  public Slice<Report> list(@BeanParam ListParams params) {
    return reports.list(params.forApi());
  }

  @GET
  @Path("{id}")
  public Report get(@RestPath long id) {
    return reports.report(id);
  }

  @POST
  @Consumes(APPLICATION_JSON)
  @RolesAllowed(Roles.ENGINEER)
  public RestResponse<Report> draft(ReportDefinition definition) {
    return Api.created(get(reports.create(definition).id()));
  }

  @PUT
  @Path("{id}")
  @Consumes(APPLICATION_JSON)
  @RolesAllowed(Roles.ENGINEER)
  public Report update(
      @RestPath long id, @RestHeader(Api.IF_MATCH) String version, ReportDefinition definition) {
    return get(
        reports
            .update(
                id,
                Api.version(version),
                Require.present("body", definition).completedFrom(reports.get(id).data()))
            .id());
  }

  @DELETE
  @Path("{id}")
  @RolesAllowed(Roles.ENGINEER)
  public void delete(@RestPath long id) {
    reports.delete(id);
  }

  @POST
  @Path("{id}/submit")
  @RolesAllowed(Roles.ENGINEER)
  public Report submit(@RestPath long id) {
    return review.submit(id);
  }

  @POST
  @Path("{id}/revise")
  @RolesAllowed(Roles.ENGINEER)
  public Report revise(@RestPath long id) {
    return reports.revise(id);
  }

  @POST
  @Path("{id}/ruling")
  @Consumes(APPLICATION_JSON)
  @RolesAllowed(Roles.MANAGER)
  @Operation(summary = "Approve or return the report")
  public Report decide(@RestPath long id, ReviewService.Ruling ruling) {
    return review.decide(id, ruling);
  }

  @GET
  @Path("{id}/decisions")
  @Operation(summary = "What was decided on each exceedance of an approved report")
  public Slice<DecidedExceedance> decisions(@RestPath long id) {
    return Slice.all(exceedances.of(reports.report(id)));
  }

  @GET
  @Path("{id}/comments")
  public Slice<ReviewService.Comment> comments(@RestPath long id) {
    return Slice.all(review.comments(id));
  }

  @POST
  @Path("{id}/comments")
  @Consumes(APPLICATION_JSON)
  public Slice<ReviewService.Comment> comment(@RestPath long id, ReviewService.NewComment comment) {
    return Slice.all(review.comment(id, comment));
  }
}
