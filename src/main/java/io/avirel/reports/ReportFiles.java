package io.avirel.reports;

import static jakarta.ws.rs.core.MediaType.APPLICATION_JSON;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.util.RawValue;
import io.avirel.database.StoredJson;
import io.avirel.text.Text;
import io.avirel.web.Download;
import io.avirel.web.sheet.SheetFormat;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import jakarta.ws.rs.core.Response;
import java.io.IOException;
import java.util.List;
import java.util.Map;

/** A report as a file to take away. */
@Singleton
class ReportFiles {
  @CheckedTemplate(basePath = "reports")
  static class Templates {
    static native TemplateInstance pdf(
        Report report,
        Overview overview,
        List<SystemSection> sections,
        List<Review.Comment> comments,
        String systemLink,
        boolean print);
  }

  @Inject Reports reports;
  @Inject Compiler compiler;
  @Inject Archive archive;
  @Inject Review review;
  @Inject PdfPrinter printer;

  Response pdf(long id) throws IOException, InterruptedException {
    Report report = reports.report(id);
    byte[] pdf =
        printer.print(
            () -> {
              Contents contents = compiler.contents(report);
              return Templates.pdf(
                      report,
                      contents.overview(),
                      contents.systems(),
                      review.comments(id),
                      "#system-",
                      true)
                  .render();
            });
    return Download.of("report-" + id + ".pdf", "application/pdf", out -> out.write(pdf));
  }

  Response workbook(long id) {
    Report report = reports.report(id);
    return SheetFormat.XLSX.download(
        "report-" + id, ReportSheets.of(report, compiler.contents(report)));
  }

  /** What was frozen goes out untouched, in whatever format it was written. */
  Response json(long id) {
    Report report = reports.report(id);
    ObjectNode document = StoredJson.tree(Map.of("report", report), ObjectNode.class);
    document
        .put("notice", Text.of("notCertified"))
        .set("comments", StoredJson.tree(review.comments(id)));
    if (report.frozen()) {
      Archive.Texts texts = archive.texts(id);
      ArrayNode systems =
          document.putRawValue("overview", new RawValue(texts.overview())).putArray("systems");
      texts.systems().forEach(system -> systems.addRawValue(new RawValue(system)));
    } else {
      document.setAll(StoredJson.tree(compiler.contents(report), ObjectNode.class));
    }
    return Download.of(
        "report-" + id + ".json",
        APPLICATION_JSON,
        out -> out.write(document.toString().getBytes(UTF_8)));
  }
}
