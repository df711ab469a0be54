package io.avirel.reports;

import io.avirel.testing.Client;
import io.avirel.testing.Hangar;
import io.avirel.testing.Visitor;
import java.io.IOException;
import java.util.Objects;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.dhatim.fastexcel.reader.ReadableWorkbook;

/** A fleet of its own, whose reports an admin submits and a manager decides. */
public final class ReportDesk {
  final Hangar hangar = new Hangar();
  final Visitor manager = Visitor.loggedInAs(Client.ADMIN.newAccount("MANAGER"));

  String submit() {
    String report =
        "/reports/"
            + Client.ADMIN.create(
                "/reports",
                "{'fleetId': %d, 'title': 'Spring', 'documentNumber': 'REL-7'}"
                    .formatted(hangar.fleet));
    Client.ok(Client.ADMIN.post(report + "/submit", ""));
    return report;
  }

  String approve() {
    String report = submit();
    Client.ok(manager.withToken().post(report + "/ruling", "{'status': 'APPROVED'}"));
    return report;
  }

  /** On one line. */
  public static String printed(String report, int lastPage) throws IOException {
    try (PDDocument pdf =
        Loader.loadPDF(Client.ADMIN.request().get(report + "/pdf").asByteArray())) {
      PDFTextStripper reader = new PDFTextStripper();
      reader.setEndPage(lastPage);
      return reader.getText(pdf).replaceAll("[\\s\\h]+", " ");
    }
  }

  public static String workbookText(String report) throws IOException {
    StringBuilder text = new StringBuilder();
    try (ReadableWorkbook workbook =
        new ReadableWorkbook(Client.ADMIN.request().get(report + "/xlsx").asInputStream())) {
      for (var sheet : workbook.getSheets().toList()) {
        sheet
            .read()
            .forEach(
                row ->
                    row.stream()
                        .filter(Objects::nonNull)
                        .forEach(cell -> text.append(cell.getText()).append('|')));
      }
    }
    return text.toString();
  }
}
