package io.avirel.admin.login;

import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.databind.JsonNode;
import io.avirel.admin.accounts.Account;
import io.avirel.admin.accounts.AccountService;
import io.avirel.admin.accounts.CredentialService;
import io.avirel.admin.accounts.Role;
import io.avirel.platform.history.CurrentActor;
import io.avirel.platform.persistence.Sql;
import io.avirel.platform.persistence.Stored;
import io.avirel.platform.text.LogLine;
import io.avirel.platform.text.Text;
import io.avirel.platform.validation.InputValidator;
import io.avirel.platform.validation.RefusedException;
import io.quarkus.logging.Log;
import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import jakarta.transaction.Transactional;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Keeps an account for each person whom the provider vouches for. Their role follows its claim at
 * each login.
 */
@Singleton
class SsoAccounts {
  @Inject SsoSettings settings;
  @Inject AccountService accounts;
  @Inject CredentialService credentials;
  @Inject InputValidator validator;
  @Inject CurrentActor actor;
  @Inject Sql sql;

  /** Empty if the claims give no role, which also ends whatever access the person had. */
  @Transactional
  Optional<Stored<Account>> admit(JsonNode claims) {
    sql.lock(AccountService.LOCK);
    actor.actAs("sso");
    // Only the subject is stable. Matching by name would let a namesake take over a local account.
    String subject = claims.path("iss").asText() + " " + claims.path("sub").asText();
    Optional<Stored<Account>> known = accounts.ofSubject(subject);
    requireRoleClaim(
        claims,
        known
            .filter(account -> accounts.hasRoleFrom(account.id(), settings.roleClaim()))
            .isPresent());
    Optional<Role> role = role(claims);
    if (role.isEmpty() || known.filter(account -> account.data().disabled()).isPresent()) {
      Log.warnf(
          "Single sign-on refused %s: %s",
          LogLine.of(subject),
          role.isEmpty()
              ? "no role among " + LogLine.of(settings.rolesIn(claims).toString())
              : "the account is disabled");
      known.ifPresent(account -> credentials.endAll(account.id()));
      return Optional.empty();
    }
    String username =
        known.map(account -> account.data().username()).orElseGet(() -> freeUsername(claims));
    Account described =
        new Account(
            username,
            text(claims, "name").orElse(username),
            text(claims, "email").orElse(null),
            role.get(),
            false);
    Account account =
        validator.causes(described).isEmpty()
            ? described
            : new Account(username, username, null, role.get(), false);
    return Optional.of(accounts.followProvider(subject, settings.roleClaim(), account));
  }

  /**
   * Some providers leave the claim out with a person's last role. If it has never come for them, a
   * wrong setting is likelier, and that must revoke nothing.
   */
  private void requireRoleClaim(JsonNode claims, boolean cameBefore) {
    String name = settings.roleClaim();
    // Entra ID sends one of these in place of more than 200 groups.
    boolean overflow =
        claims.path("_claim_names").has(name) || (name.equals("groups") && claims.has("hasgroups"));
    if (settings.rolesIn(claims).isMissingNode() && (overflow || !cameBefore)) {
      Log.warnf(
          "Single sign-on found no claim %s%s. The claims were: %s",
          name,
          overflow ? ", since the person has too many groups" : "",
          LogLine.of(claims.propertyStream().map(Map.Entry::getKey).collect(joining(", "))));
      throw RefusedException.of(
          RefusedException.Reason.FORBIDDEN,
          RefusedException.WHOLE_RECORD,
          overflow ? Text.of("sso_tooManyGroups") : Text.of("sso_noClaim", name));
    }
  }

  private Optional<Role> role(JsonNode claims) {
    JsonNode claim = settings.rolesIn(claims);
    List<String> held =
        (claim.isArray() ? claim.valueStream() : Stream.of(claim)).map(JsonNode::asText).toList();
    return Stream.of(
            Map.entry(Role.ADMIN, settings.admins()),
            Map.entry(Role.MANAGER, settings.managers()),
            Map.entry(Role.ENGINEER, settings.engineers()))
        .filter(role -> !Collections.disjoint(role.getValue(), held))
        .map(Map.Entry::getKey)
        .findFirst();
  }

  private String freeUsername(JsonNode claims) {
    String wanted =
        Stream.of("preferred_username", "email", "sub")
            .flatMap(claim -> text(claims, claim).stream())
            .filter(name -> name.matches("[a-zA-Z0-9._@-]{1,90}"))
            .findFirst()
            .orElse("user");
    return IntStream.iterate(1, number -> number + 1)
        .mapToObj(number -> number == 1 ? wanted : wanted + "-" + number)
        .filter(name -> accounts.named(name).isEmpty())
        .findFirst()
        .orElseThrow();
  }

  private static Optional<String> text(JsonNode claims, String name) {
    return Optional.of(claims.path(name).asText("").replaceAll("\\p{Cc}", "").strip())
        .filter(text -> !text.isEmpty());
  }
}
