package io.avirel.fielddata.imports;

import static io.avirel.testing.Client.ADMIN;
import static io.avirel.testing.Client.ok;
import static io.avirel.testing.Client.refused;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.avirel.testing.Client;
import io.avirel.testing.Visitor;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.response.Response;
import java.util.List;
import java.util.Map;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

@QuarkusTest
class StoringTest {
  private static final String HEADER = "date,tail,p/n,s/n,reason,finding,note\n";

  private final String tail = Client.unique("XX");
  private final String part = Client.unique("PN");

  @BeforeEach
  void enterNames() {
    ok(ADMIN.upload("aircraft", "registration,fleet\n" + tail + ",Later " + tail));
    ok(ADMIN.upload("lru-types", "part_number,name,mtbf\n" + part + ",Box,20000"));
  }

  private String row(int day, String finding) {
    return "2026-01-%02d,%s,%s,007,U,%s,=1+1\n".formatted(day, tail, part, finding);
  }

  private JsonNode removals() {
    return ADMIN.get("/records/removals?sort=date&part=" + part).get("items");
  }

  private Response undo(JsonNode stored) {
    return ADMIN.post("/imports/" + stored.get("id") + "/undo", "");
  }

  @Test
  void oneBadRowStoresNothing() {
    String file = HEADER + row(1, "nff") + row(2, "nff").replace(tail, "XX-NONE");

    assertThat(refused(422, ADMIN.upload("removals", file)))
        .contains("Row 3", "no aircraft “XX-NONE”");
    assertThat(removals()).isEmpty();
  }

  @Test
  void aRepeatAddsNothingALaterFileUpdatesAndUndoGoesBack() {
    JsonNode first = ok(ADMIN.upload("removals", HEADER + row(1, "pending") + row(1, "pending")));
    assertThat(ok(ADMIN.upload("removals", HEADER + row(1, "pending"))).get("counts").toString())
        .isEqualTo("{\"added\":0,\"updated\":0,\"unchanged\":1}");
    JsonNode later = ok(ADMIN.upload("removals", HEADER + row(1, "confirmed") + row(2, "nff")));
    assertThat(removals().findValuesAsText("finding"))
        .containsExactly("confirmed", "no fault found");

    assertThat(refused(409, undo(first))).contains("later import");
    ok(undo(later));
    assertThat(removals().findValuesAsText("finding")).containsExactly("pending");
    refused(409, undo(later));
    ok(undo(first));
    assertThat(removals()).isEmpty();
  }

  @Test
  void aCorrectionByFormSurvivesUndoAndTextCannotBecomeAFormula() {
    JsonNode stored = ok(ADMIN.upload("removals", HEADER + row(1, "pending") + row(2, "pending")));
    String edit = "/records/removals/" + removals().at("/0/id") + "/edit";
    Visitor engineer = Visitor.loggedInAs("admin");
    Document stale = engineer.open(edit);
    assertThat(engineer.submit(edit, Map.of("hours_since_installation", "soon")).asString())
        .contains("is not a number");
    engineer.submit(edit, Map.of("finding", "confirmed", "hours_since_installation", "12:30"));
    assertThat(engineer.submit(stale, "main form", Map.of()).statusCode()).isEqualTo(409);
    ok(undo(stored));

    String exported = engineer.get("/records/removals/table.csv?part=" + part).asString();
    assertThat(exported.lines())
        .hasSize(2)
        .last()
        .asString()
        .endsWith(",007,,12.5,unscheduled,confirmed,'=1+1");
    assertThat(ok(ADMIN.upload("removals", exported)).at("/counts/unchanged").asInt()).isOne();
    assertThat(
            refused(
                409,
                ADMIN.delete("/lru-types/" + ADMIN.get("/lru-types?q=" + part).at("/items/0/id"))))
        .contains("Removals");
  }

  @Test
  void aChosenMappingIsRememberedAndLivesAreAddedUp() {
    String file = tail + ",kaputt\n100,1\n100,1\n250,0\n";
    refused(422, ADMIN.upload("lives?partNumber=" + part, file));
    ok(ADMIN.upload("lives?column.hours=1&column.failed=2&partNumber=" + part, file));

    assertThat(ok(ADMIN.upload("lives?partNumber=" + part, file)).at("/counts/unchanged").asInt())
        .isEqualTo(2);
    assertThat(ADMIN.get("/records/lives?part=" + part).findValuesAsText("count"))
        .containsExactly("2", "1");
  }

  @Test
  void undoingTypesRemovesOnlyThoseThatItAdded() {
    JsonNode stored =
        ok(
            ADMIN.upload(
                "lru-types",
                "part_number,name,mtbf\n%s,Other,5\n%s-2,New,100".formatted(part, part)));
    assertThat(ADMIN.get("/lru-types?q=" + part).findValuesAsText("failureRate"))
        .containsExactly("5.0E-5", "0.01");
    ok(undo(stored));

    assertThat(ADMIN.get("/lru-types?q=" + part).findValuesAsText("name")).containsExactly("Box");
  }

  @Test
  void anUploadNeedsTheBrowsersTokenAndAnEngineer() {
    for (String role : List.of("ENGINEER", "MANAGER")) {
      Visitor visitor = Visitor.loggedInAs(ADMIN.newAccount(role));
      String token = role.equals("MANAGER") ? visitor.csrfToken() : "forged";
      assertThat(
              visitor
                  .request()
                  .multiPart("csrf", token)
                  .multiPart("file", "a.csv", new byte[] {'a'})
                  .post("/imports/new")
                  .statusCode())
          .isEqualTo(403);
    }
  }
}
