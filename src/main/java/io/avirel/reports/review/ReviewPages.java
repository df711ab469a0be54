package io.avirel.reports.review;

import static jakarta.ws.rs.core.MediaType.APPLICATION_FORM_URLENCODED;
import static jakarta.ws.rs.core.MediaType.TEXT_HTML;

import io.avirel.platform.text.Text;
import io.avirel.platform.web.BrowserRequest;
import io.avirel.platform.web.Roles;
import io.avirel.platform.web.form.ConfirmPage;
import io.avirel.platform.web.form.Form;
import io.avirel.platform.web.form.FormBinder;
import io.avirel.reports.Report;
import io.avirel.reports.ReportService;
import io.avirel.reports.contents.ReportAssembler;
import io.avirel.reports.frozen.ReportOverview;
import io.avirel.reports.frozen.SystemSection;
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
import java.util.Objects;
import org.jboss.resteasy.reactive.RestPath;
import org.jspecify.annotations.Nullable;

/** Reading a report, and acting on it. */
@Path("/reports")
@Produces(TEXT_HTML)
@Consumes(APPLICATION_FORM_URLENCODED)
@Authenticated
public class ReviewPages {
  @CheckedTemplate(basePath = "reports")
  static class Templates {
    static native TemplateInstance report(
        Report report,
        ReportOverview overview,
        @Nullable Report revision,
        List<Report> others,
        List<ReviewService.Comment> comments,
        Form form,
        String systemLink,
        boolean print);

    static native TemplateInstance system(
        Report report,
        SystemSection section,
        List<ReviewService.Comment> comments,
        Form form,
        boolean print);
  }

  @Inject ReportService reports;
  @Inject ReviewService review;
  @Inject ReportAssembler assembler;

  @Inject FormBinder binder;
  @Inject BrowserRequest browser;

  @GET
  @Path("{id}")
  public TemplateInstance show(@RestPath long id) {
    return page(id, Form.empty());
  }

  @GET
  @Path("{id}/systems/{systemId}")
  public TemplateInstance system(@RestPath long id, @RestPath long systemId) {
    return systemPage(id, systemId, Form.empty());
  }

  @GET
  @Path("{id}/submit")
  @RolesAllowed(Roles.ENGINEER)
  public TemplateInstance confirmSubmission(@RestPath long id) {
    return submitPage(id, Form.empty());
  }

  @POST
  @Path("{id}/submit")
  @RolesAllowed(Roles.ENGINEER)
  public Response submit(@RestPath long id, Form form) {
    return form.submit(
        () -> browser.redirect("/reports/" + review.submit(id).id(), "submitted"),
        () -> submitPage(id, form));
  }

  @POST
  @Path("{id}/revise")
  @RolesAllowed(Roles.ENGINEER)
  public Response revise(@RestPath long id) {
    return browser.redirect("/reports/" + reports.revise(id).id());
  }

  @POST
  @Path("{id}/ruling")
  @RolesAllowed(Roles.MANAGER)
  public Response decide(@RestPath long id, Form form) {
    return form.submit(
        () ->
            browser.redirect(
                "/reports/" + review.decide(id, binder.bind(form, ReviewService.Ruling.class)).id(),
                "saved"),
        () -> page(id, form));
  }

  @POST
  @Path("{id}/comments")
  public Response comment(@RestPath long id, Form form) {
    long systemId = form.id("systemId");
    return form.submit(
        () -> {
          review.comment(id, binder.bind(form, ReviewService.NewComment.class));
          return browser.redirect(
              "/reports/" + id + (systemId < 0 ? "" : "/systems/" + systemId) + "#comments");
        },
        () -> systemId < 0 ? page(id, form) : systemPage(id, systemId, form));
  }

  private TemplateInstance page(long id, Form form) {
    Report report = reports.report(id);
    return Templates.report(
        report,
        assembler.overview(report),
        reports.revisionOf(id).orElse(null),
        reports.besides(report),
        review.comments(id),
        form,
        "/reports/" + id + "/systems/",
        false);
  }

  private TemplateInstance systemPage(long id, long systemId, Form form) {
    Report report = reports.report(id);
    return Templates.system(
        report,
        assembler.section(report, systemId),
        review.comments(id).stream()
            .filter(comment -> Objects.equals(comment.systemId(), systemId))
            .toList(),
        form.with("systemId", systemId),
        false);
  }

  private TemplateInstance submitPage(long id, Form form) {
    return ConfirmPage.of(
        Text.of("report_submitQuestion", reports.report(id).name()),
        Text.of("report_submitConsequence"),
        Text.of("report_submit"),
        "/reports/" + id,
        form);
  }
}
