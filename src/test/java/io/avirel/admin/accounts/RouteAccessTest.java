package io.avirel.admin.accounts;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import io.avirel.platform.web.Routes;
import io.avirel.testing.Client;
import io.avirel.testing.Visitor;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.response.Response;
import jakarta.ws.rs.HttpMethod;
import jakarta.ws.rs.Path;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Finds every route by reflection and calls it as each role, so a new one cannot be forgotten. */
@QuarkusTest
class RouteAccessTest {
  private static final String OPEN =
      "(GET|POST) (/login.*|/language|/s/.*|/api/v1/answers/.*)|POST /logout";
  private static final String ADMINS_ONLY =
      "\\w+ (/api/v1)?/(accounts|backups).*|(POST|PUT|DELETE) (/api/v1)?/bases.*|GET /bases/(new|\\d+/(edit|delete))";
  private static final String MANAGERS_ONLY = "POST .*/ruling";
  private static final String MANAGERS_MAY_SEND =
      "\\w+ (/api/v1)?/profile.*|POST /api/v1/calc/.*|POST .*/(comments|ruling)";
  private static final String EDITORS =
      "GET /(?!api).*/(new|edit|delete|copy|logic|decision|close|undo|adoption|submit)";

  /** Logging out would end the walk, and the tests of uploads send their multipart forms. */
  private static final String NOT_WALKED = "POST /logout|POST /(imports|fault-trees)/new";

  private record Route(String method, String path) {
    boolean is(String pattern) {
      return toString().matches(pattern);
    }

    boolean changes() {
      return !method.equals("GET");
    }

    @Override
    public String toString() {
      return method + " " + path;
    }
  }

  private static List<Route> routes() {
    List<Route> routes = new ArrayList<>();
    for (var found : new ClassFileImporter().importPath("target/classes")) {
      if (found.isAnnotatedWith(Path.class)) {
        Class<?> resource = found.reflect();
        Stream.of(resource.getMethods())
            .forEach(method -> routeOf(resource, method).ifPresent(routes::add));
      }
    }
    assertThat(routes).hasSizeGreaterThan(100);

    return routes.stream().distinct().filter(route -> !route.is(NOT_WALKED)).toList();
  }

  private static Optional<Route> routeOf(Class<?> resource, Method method) {
    Path own = method.getAnnotation(Path.class);
    String path =
        (resource.getAnnotation(Path.class).value() + (own == null ? "" : "/" + own.value()))
            .replace("//", "/");
    return Stream.of(method.getAnnotations())
        .map(annotation -> annotation.annotationType().getAnnotation(HttpMethod.class))
        .filter(Objects::nonNull)
        .findFirst()
        .map(verb -> new Route(verb.value(), filledIn(path)));
  }

  private static String filledIn(String path) {
    return path.replaceAll("\\{kind[^}]*}", "fleet")
        .replaceAll("\\{records[^}]*}", "removals")
        .replaceAll("\\{format[^}]*}", "csv")
        .replaceAll("\\{[^}]*}", "999999");
  }

  private static Response call(Route route, Visitor visitor, String csrf, String token) {
    if (Routes.isApi(route.path())) {
      return visitor
          .request()
          .header("Authorization", "Bearer " + token)
          .contentType("application/json")
          .body("{}")
          .request(route.method(), route.path());
    }
    return route.changes()
        ? visitor.post(route.path(), List.of(Map.entry("csrf", csrf)))
        : visitor.get(route.path());
  }

  @Test
  void strangersReachOnlyWhatIsOpenedOnPurpose() {
    Visitor stranger = new Visitor();
    String csrf = stranger.csrfToken();
    for (Route route : routes()) {
      Response response = call(route, stranger, csrf, "wrong");
      if (Routes.isApi(route.path()) && !route.is(OPEN)) {
        assertThat(Client.refused(401, response)).as(route.toString()).contains("Bearer");
      } else {
        assertThat(String.valueOf(response.header("Location")).startsWith("/login"))
            .as(route.toString())
            .isEqualTo(!route.is(OPEN));
      }
    }
    assertThat(stranger.get("/q/openapi").statusCode()).isEqualTo(401);
    assertThat(stranger.get("/q/health/ready").statusCode()).isEqualTo(200);
  }

  @ParameterizedTest
  @EnumSource(Role.class)
  void eachRoleReachesItsOwnRoutesAndNoOthers(Role role) {
    Visitor visitor = Visitor.loggedInAs(Client.ADMIN.newAccount(role.name()));
    String token = visitor.withToken().token();
    String csrf = visitor.csrfToken();
    for (Route route : routes()) {
      boolean needsEngineer =
          route.is(EDITORS) || (route.changes() && !route.is(MANAGERS_MAY_SEND));
      boolean forbidden =
          !route.is(OPEN)
              && ((role != Role.ADMIN && route.is(ADMINS_ONLY))
                  || (role == Role.MANAGER ? needsEngineer : route.is(MANAGERS_ONLY)));
      int status = call(route, visitor, csrf, token).statusCode();
      assertThat(status).as(route.toString()).isNotEqualTo(401).isLessThan(500);
      assertThat(status == 403).as(route + " gave " + status).isEqualTo(forbidden);
    }
  }

  @Test
  void aLoginCookieAloneChangesNothingAndOpensNoApi() {
    Visitor admin = Visitor.loggedInAs("admin");
    for (Route route : routes()) {
      if (Routes.isApi(route.path())) {
        assertThat(
                admin
                    .request()
                    .contentType("application/json")
                    .request(route.method(), route.path())
                    .statusCode())
            .as(route.toString())
            .isEqualTo(route.is(OPEN) ? 410 : 401);
      } else if (route.changes()) {
        assertThat(admin.post(route.path(), List.of(Map.entry("csrf", "forged"))).statusCode())
            .as(route.toString())
            .isEqualTo(403);
        assertThat(
                admin.request().contentType("text/plain").body("x").post(route.path()).statusCode())
            .as(route.toString())
            .isIn(403, 415);
      }
    }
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
                    verb -> described.add(verb.toUpperCase(Locale.ROOT) + " " + filledIn(path))));
    assertThat(described)
        .containsExactlyInAnyOrderElementsOf(
            routes().stream()
                .filter(route -> Routes.isApi(route.path()))
                .map(Route::toString)
                .toList());
  }
}
