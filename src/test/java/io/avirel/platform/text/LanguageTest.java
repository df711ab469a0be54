package io.avirel.platform.text;

import static org.assertj.core.api.Assertions.assertThat;

import io.avirel.testing.Client;
import io.avirel.testing.Hangar;
import io.avirel.testing.Organisation;
import io.avirel.testing.Visitor;
import io.quarkus.test.junit.QuarkusTest;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;

@QuarkusTest
class LanguageTest {
  private static void choose(Visitor visitor, String page) {
    assertThat(
            visitor
                .submit(visitor.open(page), "footer form", Map.of("language", "uk"))
                .header("Location"))
        .isEqualTo(page);
  }

  @Test
  void aChoiceFollowsItsAccountAndChangesNoNumber() throws IOException {
    Hangar hangar = new Hangar();
    long type = hangar.type(1.25e-5, "'replaceHours': 1.125");
    long system = hangar.system("Radio", "IN_USE");
    List<Long> units = List.of(hangar.unit(system, "A", type), hangar.unit(system, "B", type));
    long failure = hangar.failure(system, "MAJOR", Hangar.fails(units.get(0)));
    Client.ADMIN.create(
        "/common-causes",
        Map.of(
            "systemId",
            system,
            "name",
            "Design",
            "unitIds",
            units,
            "share",
            0.2,
            "source",
            "Test"));
    String username = Client.ADMIN.newAccount("ENGINEER");
    choose(Visitor.loggedInAs(username), "/fleets");

    Visitor elsewhere = Visitor.loggedInAs(username);
    Document page = elsewhere.open("/systems/" + system);
    assertThat(page.expectFirst("html").attr("lang")).isEqualTo("uk");
    assertThat(page.text()).contains("ПСЕЗ", "КГ", "1,50 × 10⁻⁵").doesNotContain("PSEZ");
    String form = "/lru-types/" + type + "/edit";
    assertThat(elsewhere.open(form).expectFirst("[name=replaceHours]").val()).isEqualTo("1,125");
    assertThat(elsewhere.submit(form, Map.of("name", "Блок")).statusCode()).isEqualTo(303);
    assertThat(Client.ADMIN.get("/lru-types/" + type).get("replaceHours").asDouble())
        .isEqualTo(1.125);
    assertThat(Client.refused(404, elsewhere.withToken().request().get("/fleets/999999")))
        .contains("no such");

    String report =
        "/reports/"
            + Client.ADMIN.create("/reports", Map.of("fleetId", hangar.fleet, "title", "Звіт"));
    Client.ok(Client.ADMIN.request().header("Accept-Language", "uk").post(report + "/submit"));
    assertThat(Client.ADMIN.get(report + "/verification").get("passed").asBoolean()).isTrue();
    try (PDDocument pdf = Loader.loadPDF(elsewhere.get(report + "/pdf").asByteArray())) {
      assertThat(new PDFTextStripper().getText(pdf))
          .contains("ПСЕЗ", "1,50")
          .doesNotContain("DRAFT");
    }

    String survey =
        Organisation.invite(Client.ADMIN, failure, 1).get(0).replace("/answers/", "/s/");
    Visitor expert = new Visitor();
    assertThat(
            expert
                .request()
                .header("Accept-Language", "de, uk-UA;q=0.8, en;q=0.5")
                .get(survey)
                .asString())
        .contains("<html lang=\"uk\">");
    choose(expert, survey);
    assertThat(expert.open(survey).expectFirst("html").attr("lang")).isEqualTo("uk");
  }
}
