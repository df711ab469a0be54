package io.avirel.admin.accounts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import io.avirel.platform.persistence.Sql;
import io.avirel.platform.web.MultipartRoute;
import io.avirel.platform.web.Routes;
import io.avirel.testing.AppRoute;
import io.avirel.testing.Client;
import io.avirel.testing.Visitor;
import io.quarkus.scheduler.Scheduler;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.response.Response;
import jakarta.inject.Inject;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.assertj.core.api.SoftAssertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/**
 * Finds every route by reflection and calls it on real records as each role, so a new one cannot be
 * forgotten.
 */
@QuarkusTest
class RouteAccessTest {
  private static final String OPEN =
      "(GET|POST) (/login.*|/language|/s/.*|/api/v1/answers/.*)|POST /logout";
  private static final String ADMINS_ONLY =
      "\\w+ (/api/v1)?/(accounts|backups).*|(POST|PUT|DELETE) (/api/v1)?/bases.*|GET /bases/(new|\\{id}/(edit|delete))";
  private static final String MANAGERS_ONLY = "POST .*/ruling";
  private static final String MANAGERS_MAY_SEND =
      "\\w+ (/api/v1)?/profile.*|POST /api/v1/calc/.*|POST .*/(comments|ruling)";
  private static final String EDITORS =
      "GET /(?!api).*/(new|edit|delete|copy|logic|decision|close|undo|adoption|submit)";

  /** These tests have no provider for single sign-on. */
  private static final String NOT_SET_UP = "GET /login/sso";

  /** Those that only read come first, and logging out comes last. */
  private static final List<AppRoute> ROUTES =
      AppRoute.all().stream()
          .sorted(
              Comparator.comparing((AppRoute route) -> route.is("POST /logout"))
                  .thenComparing(RouteAccessTest::changes)
                  .thenComparing(AppRoute::toString))
          .toList();

  private static SampleRecords shared;

  private final SoftAssertions softly = new SoftAssertions();

  @Inject Sql sql;
  @Inject Scheduler scheduler;

  /** Somebody with a browser and a script. */
  private record Caller(Visitor browser, String csrf, Client script, SampleRecords records) {
    Response call(AppRoute route, String path) {
      if (Routes.isApi(path)) {
        return script
            .request()
            .basePath("")
            .header("If-Match", 1)
            .body("{}")
            .request(route.verb(), path);
      } else if (route.method().isAnnotationPresent(MultipartRoute.class)) {
        return browser.request().multiPart("csrf", csrf).post(path);
      }
      return changes(route)
          ? browser.post(
              path,
              Stream.concat(Stream.of(Map.entry("csrf", csrf)), records.hiddenFields().stream())
                  .toList())
          : browser.get(path);
    }
  }

  private static boolean changes(AppRoute route) {
    return !route.verb().equals("GET");
  }

  private static boolean isForbidden(AppRoute route, Role role) {
    boolean needsEngineer = route.is(EDITORS) || (changes(route) && !route.is(MANAGERS_MAY_SEND));
    return !route.is(OPEN)
        && ((role != Role.ADMIN && route.is(ADMINS_ONLY))
            || (role == Role.MANAGER ? needsEngineer : route.is(MANAGERS_ONLY)));
  }

  /** For the tests in which every change is refused. */
  private static SampleRecords shared() {
    if (shared == null) {
      shared = new SampleRecords(Client.ADMIN);
    }
    return shared;
  }

  private Map<String, String> digestOfEachTable() {
    Map<String, String> digests = new TreeMap<>();
    for (String table :
        sql.list(
            "select tablename from pg_tables where schemaname = current_schema()",
            row -> row.getString(1))) {
      digests.put(
          table,
          sql.first(
                  "select count(*) || ':' || coalesce(sum(hashtext(whole::text)), 0) from "
                      + table
                      + " whole",
                  row -> row.getString(1))
              .orElseThrow());
    }
    return digests;
  }

  /** Calls the routes through {@code check}, and asserts that no row of any table changed. */
  private void assertNothingChanges(
      Stream<AppRoute> routes, SampleRecords records, BiConsumer<AppRoute, String> check) {
    Map<AppRoute, String> paths = new LinkedHashMap<>();
    routes.forEach(route -> paths.put(route, records.pathOf(route)));
    await()
        .atMost(Duration.ofMinutes(1))
        .until(
            () ->
                sql.number("select count(*) from job where state = 'PENDING'")
                        + sql.number(
                            "select count(*) from mail where state = 'WAITING' and attempts = 0")
                    == 0);
    scheduler.pause();
    Map<String, String> before = digestOfEachTable();
    paths.forEach(check);
    softly.assertThat(digestOfEachTable()).containsExactlyEntriesOf(before);
    scheduler.resume();
  }

  @Test
  void strangersReachOnlyWhatIsOpenedOnPurpose() {
    Visitor browser = new Visitor();
    Caller stranger =
        new Caller(browser, browser.csrfToken(), new Client(Client.IN_PROCESS, "wrong"), shared());
    assertNothingChanges(
        ROUTES.stream().filter(route -> !route.is(OPEN)),
        shared(),
        (route, path) -> {
          Response response = stranger.call(route, path);
          if (Routes.isApi(path)) {
            assertThat(Client.refused(401, response)).as(route.toString()).contains("Bearer");
          } else {
            softly
                .assertThat(response.header("Location"))
                .as(route.toString())
                .startsWith("/login");
          }
        });
    for (AppRoute route : ROUTES) {
      if (route.is(OPEN) && !route.is("POST /logout")) {
        Response response = stranger.call(route, shared().pathOf(route));
        assertReached(route, response);
        softly
            .assertThat(String.valueOf(response.header("Location")))
            .as(route.toString())
            .doesNotStartWith("/login");
      }
    }
    softly.assertThat(browser.get("/q/openapi").statusCode()).isEqualTo(401);
    softly.assertThat(browser.get("/q/health/ready").statusCode()).isEqualTo(200);
    softly.assertAll();
  }

  @ParameterizedTest
  @EnumSource(Role.class)
  void eachRoleReachesItsOwnRoutesAndNoOthers(Role role) {
    Visitor browser = Visitor.loggedInAs(Client.ADMIN.newAccount(role.name()));
    Client script = browser.withToken();
    SampleRecords records = new SampleRecords(script);
    Caller caller = new Caller(browser, browser.csrfToken(), script, records);

    assertNothingChanges(
        ROUTES.stream().filter(route -> isForbidden(route, role)),
        records,
        (route, path) ->
            softly
                .assertThat(caller.call(route, path).statusCode())
                .as(route.toString())
                .isEqualTo(403));
    for (AppRoute route : ROUTES) {
      if (!isForbidden(route, role)) {
        assertReached(route, caller.call(route, records.pathOf(route)));
        records.forgetIfUsedUpBy(route);
      }
    }
    softly.assertAll();
  }

  /** Requests are nearly empty, so they may be refused, but only for that or the record's state. */
  private void assertReached(AppRoute route, Response response) {
    softly
        .assertThat(response.statusCode())
        .as(route.toString())
        .isIn(route.is(NOT_SET_UP) ? List.of(404) : List.of(200, 201, 204, 303, 400, 409, 422));
  }

  @Test
  void aLoginCookieAloneChangesNothingAndOpensNoApi() {
    Visitor admin = Visitor.loggedInAs("admin");
    Caller forger = new Caller(admin, "forged", null, shared());
    assertNothingChanges(
        ROUTES.stream()
            .filter(route -> Routes.isApi(route.path()) ? !route.is(OPEN) : changes(route)),
        shared(),
        (route, path) -> {
          if (Routes.isApi(path)) {
            softly
                .assertThat(
                    admin
                        .request()
                        .contentType("application/json")
                        .request(route.verb(), path)
                        .statusCode())
                .as(route.toString())
                .isEqualTo(401);
          } else {
            softly
                .assertThat(forger.call(route, path).statusCode())
                .as(route.toString())
                .isEqualTo(403);
            softly
                .assertThat(
                    admin.request().contentType("text/plain").body("x").post(path).statusCode())
                .as(route.toString())
                .isIn(403, 415);
          }
        });
    for (AppRoute route : ROUTES) {
      if (Routes.isApi(route.path()) && route.is(OPEN)) {
        Client.refused(
            410,
            admin
                .request()
                .contentType("application/json")
                .request(route.verb(), route.path().replace("{secret}", "unknown")));
      }
    }
    softly.assertAll();
  }

  @Test
  void openApiDescribesEveryApiRouteAndNoPage() {
    JsonNode paths =
        Client.ok(Client.ADMIN.request().basePath("/q").get("/openapi?format=json")).get("paths");
    List<String> described = new ArrayList<>();
    paths.forEachEntry(
        (path, verbs) ->
            verbs
                .fieldNames()
                .forEachRemaining(
                    verb -> described.add(verb.toUpperCase(Locale.ROOT) + " " + path)));
    assertThat(described)
        .containsExactlyInAnyOrderElementsOf(
            ROUTES.stream()
                .filter(route -> Routes.isApi(route.path()))
                .map(AppRoute::toString)
                .distinct()
                .toList());
  }
}
