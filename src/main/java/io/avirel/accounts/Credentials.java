package io.avirel.accounts;

import io.avirel.accounts.CredentialRow.Kind;
import io.avirel.audit.History;
import io.avirel.audit.HistoryPages;
import io.avirel.audit.Snapshot;
import io.avirel.audit.Subject;
import io.avirel.database.Edit;
import io.avirel.database.Refusal;
import io.avirel.database.Secrets;
import io.avirel.database.Validation;
import io.avirel.text.Text;
import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import jakarta.persistence.EntityManager;
import jakarta.transaction.Transactional;
import java.time.Clock;
import java.time.Duration;
import java.util.List;
import java.util.Optional;

/** Logins and API tokens. They live in the database, so ending one takes effect at once. */
@Singleton
class Credentials {
  private static final Duration LOGIN_LIFE = Duration.ofHours(12);
  private static final int MAX_TOKENS = 50;

  @Inject EntityManager entities;
  @Inject Clock clock;
  @Inject Validation validation;
  @Inject History history;

  /** The enabled account that a live secret of this kind stands for. */
  @Transactional
  Optional<AccountRow> holder(Kind kind, String secret) {
    return entities
        .createQuery(
            """
            select a from AccountRow a join CredentialRow c on c.accountId = a.id
            where c.digest = ?1 and c.kind = ?2 and (c.endsAt is null or c.endsAt > ?3)
              and not a.data.disabled
            """,
            AccountRow.class)
        .setParameter(1, Secrets.digest(secret))
        .setParameter(2, kind)
        .setParameter(3, clock.instant())
        .getResultStream()
        .findFirst();
  }

  @Transactional
  String startLogin(long accountId) {
    CredentialRow.delete("kind = ?1 and endsAt < ?2", Kind.LOGIN, clock.instant());
    String secret = Secrets.generate();
    CredentialRow login = new CredentialRow(accountId, Kind.LOGIN, "", secret, clock.instant());
    login.endAt(clock.instant().plus(LOGIN_LIFE));
    login.persist();
    return secret;
  }

  @Transactional
  void endLogin(String secret) {
    CredentialRow.delete("kind = ?1 and digest = ?2", Kind.LOGIN, Secrets.digest(secret));
  }

  void endLogins(long accountId) {
    CredentialRow.delete("kind = ?1 and accountId = ?2", Kind.LOGIN, accountId);
  }

  void endAll(long accountId) {
    endLogins(accountId);
    tokens(accountId).forEach(token -> revokeToken(accountId, token.id()));
  }

  List<ApiToken> tokens(long accountId) {
    return CredentialRow.<CredentialRow>list(
            "kind = ?1 and accountId = ?2 order by id desc", Kind.API_TOKEN, accountId)
        .stream()
        .map(CredentialRow::asToken)
        .toList();
  }

  @Edit
  ApiToken.Issued issueToken(long accountId, ApiToken.Request request) {
    String name = validation.check(request).name();
    if (tokens(accountId).stream().filter(token -> token.revokedAt() == null).count()
        >= MAX_TOKENS) {
      throw Refusal.invalid("name", Text.of("invalid_tooManyTokens", MAX_TOKENS));
    }
    return keepToken(accountId, name, "avirel_" + Secrets.generate());
  }

  ApiToken.Issued keepToken(long accountId, String name, String secret) {
    CredentialRow row = new CredentialRow(accountId, Kind.API_TOKEN, name, secret, clock.instant());
    row.persist();
    history.created(snapshot(accountId, row.asToken()));
    return new ApiToken.Issued(row.asToken().id(), name, secret);
  }

  /** Whether the secret was ever kept; a revoked one counts. */
  boolean isKnown(String secret) {
    return CredentialRow.count("digest", Secrets.digest(secret)) > 0;
  }

  @Edit
  void revokeToken(long accountId, long tokenId) {
    CredentialRow row =
        CredentialRow.<CredentialRow>find(
                "kind = ?1 and accountId = ?2 and id = ?3", Kind.API_TOKEN, accountId, tokenId)
            .firstResultOptional()
            .orElseThrow(Refusal::notFound);
    if (row.asToken().revokedAt() == null) {
      row.endAt(clock.instant());
      history.deleted(snapshot(accountId, row.asToken()));
    }
  }

  private static Snapshot snapshot(long accountId, ApiToken token) {
    return Snapshot.of(
        new Subject(HistoryPages.ACCOUNT, accountId),
        "token",
        token.name(),
        new ApiToken.Request(token.name()));
  }
}
