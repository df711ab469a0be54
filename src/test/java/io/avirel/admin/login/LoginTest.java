package io.avirel.admin.login;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import io.avirel.admin.accounts.Authentication;
import io.avirel.platform.persistence.Secrets;
import io.avirel.platform.persistence.Sql;
import io.avirel.platform.persistence.StoredJson;
import io.avirel.testing.Client;
import io.avirel.testing.TestClock;
import io.avirel.testing.Visitor;
import io.quarkus.narayana.jta.QuarkusTransaction;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.response.Response;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

@QuarkusTest
class LoginTest {
  private final Client admin = Client.ADMIN;

  @Inject EntityManager entities;
  @Inject TestClock clock;
  @Inject PasswordCheck passwords;
  @Inject SsoAccounts sso;
  @Inject Sql sql;

  private String accountPath(String username) {
    return "/accounts/" + admin.get("/accounts?q=" + username).at("/items/0/id").asLong();
  }

  @Test
  void fiveWrongPasswordsShutTheDoorEvenOnTheRightOne() {
    String user = admin.newAccount("ENGINEER");
    for (int attempt = 0; attempt < 5; attempt++) {
      assertThat(new Visitor().logIn(user, "wrong").asString())
          .contains("The user name or the password is wrong");
    }
    assertThat(new Visitor().logIn(user, Client.PASSWORD).statusCode()).isEqualTo(429);
    assertThat(
            new Visitor()
                .logIn(user.toUpperCase(Locale.ROOT).replace("I", "İ"), Client.PASSWORD)
                .statusCode())
        .isEqualTo(429);
    assertThat(new Visitor().logIn("admin", Client.PASSWORD).statusCode()).isEqualTo(303);
  }

  @Test
  void aWrongPasswordCountsForFifteenMinutes() {
    String user = admin.newAccount("ENGINEER");
    clock.set("2024-03-01T09:00:00Z");
    new Visitor().logIn(user, "wrong");
    clock.set("2024-03-01T09:10:00Z");
    for (int attempt = 0; attempt < 4; attempt++) {
      new Visitor().logIn(user, "wrong");
    }

    clock.set("2024-03-01T09:15:00Z");
    assertThat(new Visitor().logIn(user, Client.PASSWORD).statusCode()).isEqualTo(429);

    // Only the first has lapsed, which leaves room for one more guess.
    clock.advance(Duration.ofSeconds(1));
    assertThat(new Visitor().logIn(user, "wrong").asString()).contains("the password is wrong");
    assertThat(new Visitor().logIn(user, Client.PASSWORD).statusCode()).isEqualTo(429);

    clock.set("2024-03-01T09:25:01Z");
    assertThat(new Visitor().logIn(user, Client.PASSWORD).statusCode()).isEqualTo(303);
  }

  @Test
  void aLoginEndsAfterTwelveHoursEvenInUseButATokenDoesNot() {
    String user = admin.newAccount("ENGINEER");
    clock.set("2024-03-01T09:00:00Z");
    Visitor visitor = Visitor.loggedInAs(user);
    Client script = visitor.withToken();

    clock.set("2024-03-01T20:59:59Z");
    assertThat(visitor.get("/fleets").statusCode()).isEqualTo(200);

    clock.advance(Duration.ofSeconds(1));
    assertThat(visitor.get("/fleets").header("Location")).startsWith("/login");
    clock.advance(Duration.ofDays(400));
    assertThat(script.get("/profile").get("username").asText()).isEqualTo(user);
  }

  @ParameterizedTest
  @CsvSource({
    "/lru-types?q=a, /lru-types?q=a",
    "//example.org, /",
    "https://example.org, /",
    "/\\example.org, /"
  })
  void aLoginLeadsOnOnlyWithinTheApp(String next, String location) {
    Response response =
        new Visitor()
            .submit(
                "/login", Map.of("username", "admin", "password", Client.PASSWORD, "next", next));
    assertThat(response.header("Location")).isEqualTo(location);
    assertThat(response.detailedCookie(Authentication.LOGIN_COOKIE).isHttpOnly()).isTrue();
  }

  @Test
  void aNewPasswordNeedsTheOldOneAndEndsOtherLogins() {
    String user = admin.newAccount("MANAGER");
    Visitor here = Visitor.loggedInAs(user);
    Visitor elsewhere = Visitor.loggedInAs(user);
    Function<String, Response> change =
        current ->
            here.submit(
                here.open("/profile"),
                "form[action$=password]",
                Map.of(
                    "current",
                    current,
                    "password",
                    "новий пароль 1",
                    "repeated",
                    "новий пароль 1"));

    assertThat(change.apply("not it").asString()).contains("This is not your current password");
    assertThat(change.apply(Client.PASSWORD).statusCode()).isEqualTo(303);
    assertThat(here.get("/profile").statusCode()).isEqualTo(200);
    assertThat(elsewhere.get("/profile").statusCode()).isEqualTo(303);
    assertThat(new Visitor().logIn(user, "новий пароль 1").statusCode()).isEqualTo(303);
  }

  @Test
  void aChangedRoleAndADisabledAccountHoldAtOnce() {
    String user = admin.newAccount("ENGINEER");
    Visitor visitor = Visitor.loggedInAs(user);
    Client script = visitor.withToken();

    Client.ok(admin.change(accountPath(user), "{'role': 'MANAGER'}"));
    assertThat(visitor.get("/fleets/new").statusCode()).isEqualTo(403);
    Client.ok(admin.change(accountPath(user), "{'disabled': true}"));
    assertThat(visitor.get("/fleets").statusCode()).isEqualTo(303);
    Client.refused(401, script.request().get("/fleets"));
  }

  @Test
  void secretsAreStoredOnlyAsHashesAndATokenCanBeRevoked() {
    Client script = Visitor.loggedInAs(admin.newAccount("ENGINEER")).withToken();
    Object stored =
        entities
            .createNativeQuery(
                "select (select json_agg(c) from credential c)::text || (select json_agg(a) from account a)::text || (select json_agg(h) from history h)::text")
            .getSingleResult();
    assertThat(stored.toString())
        .contains(Secrets.digest(script.token()))
        .doesNotContain(script.token(), Client.PASSWORD);

    Client.ok(script.delete("/profile/tokens/" + script.get("/profile/tokens").at("/items/0/id")));
    Client.refused(401, script.request().get("/fleets"));
  }

  @Test
  void aWeakPasswordLeavesNoAccountBehind() {
    String user = Client.unique("weak");
    assertThat(
            Client.refused(
                422,
                admin.post(
                    "/accounts",
                    Map.of(
                        "username",
                        user,
                        "displayName",
                        "W",
                        "role",
                        "ENGINEER",
                        "password",
                        "short"))))
        .contains("password");
    assertThat(admin.get("/accounts?q=" + user).get("total").asInt()).isZero();
  }

  @ParameterizedTest
  @ValueSource(strings = {"reset", "disabled", "revoked"})
  void anAdminCanEndAnothersTokensForGood(String how) {
    String user = admin.newAccount("ENGINEER");
    Client script = Visitor.loggedInAs(user).withToken();
    String account = accountPath(user);

    switch (how) {
      case "reset" ->
          Client.ok(admin.put(account + "/password", 0, Map.of("password", "another password")));
      case "disabled" ->
          Stream.of(true, false)
              .forEach(off -> Client.ok(admin.change(account, "{'disabled': " + off + "}")));
      default -> {
        Visitor browser = Visitor.loggedInAs("admin");
        browser.submit(browser.open(account), "form[action$=revoke]", Map.of());
      }
    }

    Client.refused(401, script.request().get("/fleets"));
    assertThat(admin.get(account + "/tokens").at("/items/0/revokedAt").isTextual()).isTrue();
  }

  @Test
  void guessesFromManyAddressesAreDelayedButDoNotShutTheOwnerOut() {
    String user = admin.newAccount("ENGINEER");
    String name = Secrets.digest(user);
    for (int guess = 0; guess < 20; guess++) {
      assertThat(passwords.countAttempt(name, "192.0.2." + guess)).isZero();
    }

    assertThat(passwords.countAttempt(name, "192.0.2.100")).isEqualTo(Duration.ofSeconds(2));
    passwords.countAttempt(name, "192.0.2.100");
    passwords.countAttempt(name, "192.0.2.100");
    assertThatThrownBy(() -> passwords.countAttempt(name, "192.0.2.100"))
        .hasMessageContaining("Too many");
    assertThat(passwords.verify(user, Client.PASSWORD, "192.0.2.200")).isPresent();
  }

  @Test
  @Timeout(120)
  void nobodyWaitsForAnEditToLogIn() {
    String user = admin.newAccount("ENGINEER");
    JsonNode claims =
        StoredJson.tree(
            Map.of("iss", "issuer", "sub", user, "roles", List.of("avirel-engineer")),
            JsonNode.class);

    QuarkusTransaction.requiringNew()
        .run(
            () -> {
              sql.lock("avirel.edit");
              sql.lock("avirel.import");
              Visitor visitor = Visitor.loggedInAs(user);
              assertThat(
                      visitor
                          .submit(
                              visitor.open("/profile"),
                              "form[action=/language]",
                              Map.of("language", "uk"))
                          .statusCode())
                  .isEqualTo(303);
              assertThat(QuarkusTransaction.suspendingExisting().call(() -> sso.admit(claims)))
                  .isPresent();
            });
  }
}
