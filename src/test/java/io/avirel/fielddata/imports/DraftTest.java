package io.avirel.fielddata.imports;

import static io.avirel.testing.Client.ADMIN;
import static io.avirel.testing.Client.ok;
import static org.assertj.core.api.Assertions.assertThat;

import io.avirel.platform.persistence.Sql;
import io.avirel.testing.Client;
import io.avirel.testing.TableLock;
import io.avirel.testing.TestClock;
import io.avirel.testing.Visitor;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.response.Response;
import jakarta.inject.Inject;
import java.sql.SQLException;
import java.util.List;
import java.util.Map;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** What becomes of an upload that is not stored: it is cancelled, discarded or forgotten. */
@QuarkusTest
class DraftTest {
  private final String tail = Client.unique("XX");
  private final String part = Client.unique("PN");
  private final String file =
      "date,tail,p/n,s/n,reason\n2024-01-20,%s,%s,7,U\n".formatted(tail, part);

  @Inject ImportService imports;
  @Inject TestClock clock;
  @Inject Sql sql;

  private Visitor engineer;

  @BeforeEach
  void enterNames() {
    engineer = Visitor.loggedInAs("admin");
    ok(ADMIN.upload("aircraft", "registration,fleet\n" + tail + ",Fleet " + tail));
    ok(ADMIN.upload("lru-types", "part_number,name,mtbf\n" + part + ",Box,20000"));
  }

  private String draft() {
    String draft =
        engineer.upload("/imports/new?kind=removals", "removals.csv", file).header("Location");
    engineer.openWhenDone(draft);
    return draft;
  }

  private void store(Document preview) {
    engineer.submit(preview, "form:has([name=do])", Map.of("do", "store"));
  }

  private Response press(String action) {
    return engineer.post(action, List.of(Map.entry("csrf", engineer.csrfToken())));
  }

  private int removals() {
    return ADMIN.get("/records/removals?part=" + part).get("total").asInt();
  }

  private long keptPieces(String draft) {
    return sql.number(
        "select count(*) from import_file where import_id = ?",
        Long.parseLong(draft.replace("/imports/", "")));
  }

  @Test
  void aCancelledReadingStoresNothingAndCanBeStartedAgain() throws SQLException {
    String draft = draft();
    try (TableLock lock = new TableLock("import_file")) {
      store(engineer.open(draft));
      lock.awaitWaiter();
      assertThat(press(draft + "/discard").statusCode()).isEqualTo(409);
      engineer.submit(engineer.open(draft), "#job form", Map.of());
    }

    Document cancelled = engineer.openWhenDone(draft);
    assertThat(cancelled.text()).contains("Cancelled. Nothing was stored.");
    assertThat(removals()).isZero();

    engineer.submit(cancelled, "main form[method=post]:not([action])", Map.of());
    store(engineer.openWhenDone(draft));
    assertThat(engineer.openWhenDone(draft).text())
        .contains("Added: 1")
        .doesNotContain("Cancelled");
    assertThat(removals()).isOne();
  }

  @Test
  void cancellingAfterTheRowsAreWrittenTakesThemBack() throws SQLException {
    String draft = draft();
    try (TableLock lock = new TableLock("import_change")) {
      store(engineer.open(draft));
      lock.awaitWaiter();
      press(draft + "/cancel");
    }

    assertThat(engineer.openWhenDone(draft).text()).contains("Cancelled. Nothing was stored.");
    assertThat(removals()).isZero();
  }

  @Test
  void aDiscardedDraftIsGoneWithItsFile() {
    String draft = draft();
    assertThat(keptPieces(draft)).isOne();

    Response discarded = engineer.submit(engineer.open(draft), "form[action$=discard]", Map.of());

    assertThat(discarded.header("Location")).isEqualTo("/imports");
    assertThat(engineer.get(draft).statusCode()).isEqualTo(404);
    assertThat(keptPieces(draft)).isZero();
    assertThat(removals()).isZero();
  }

  @Test
  void aStoredImportCannotBeDiscarded() {
    Response refusal =
        press("/imports/" + ok(ADMIN.upload("removals", file)).get("id") + "/discard");

    assertThat(refusal.statusCode()).isEqualTo(409);
    assertThat(refusal.asString()).contains("cannot be discarded");
    assertThat(removals()).isOne();
  }

  @Test
  void aDraftIsDroppedAfterSevenDaysAndAStoredImportNever() {
    clock.set("2024-03-01T09:00:00Z");
    String old = draft();
    String stored = "/imports/" + ok(ADMIN.upload("removals", file)).get("id");
    clock.set("2024-03-02T09:00:00Z");
    String younger = draft();

    clock.set("2024-03-08T09:00:00Z");
    imports.dropOldDrafts();
    assertThat(engineer.get(old).statusCode()).isEqualTo(200);

    clock.set("2024-03-08T09:00:01Z");
    imports.dropOldDrafts();
    assertThat(engineer.get(old).statusCode()).isEqualTo(404);
    assertThat(keptPieces(old)).isZero();
    assertThat(keptPieces(younger)).isOne();
    assertThat(engineer.open(stored).text()).contains("Added: 1");
  }
}
