package io.avirel.admin.login;

import io.avirel.admin.accounts.Account;
import io.avirel.admin.accounts.AccountService;
import io.avirel.platform.persistence.Queries;
import io.avirel.platform.persistence.Secrets;
import io.avirel.platform.persistence.Stored;
import io.avirel.platform.text.Text;
import io.avirel.platform.validation.RefusedException;
import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import jakarta.persistence.EntityManager;
import jakarta.persistence.Query;
import jakarta.persistence.Tuple;
import jakarta.transaction.Transactional;
import java.time.Clock;
import java.time.Duration;
import java.util.Locale;
import java.util.Optional;

/**
 * Checks passwords, and limits guessing. Limits count by address too, so that nobody can lock a
 * colleague out from elsewhere.
 */
@Singleton
class PasswordCheck {
  private static final Duration WINDOW = Duration.ofMinutes(15);
  private static final int MAX_FOR_ONE_NAME = 5;
  private static final int MAX_FOR_ONE_ADDRESS = 100;

  @Inject EntityManager entities;
  @Inject AccountService accounts;
  @Inject Clock clock;

  Optional<Stored<Account>> verify(String username, String password, String address) {
    // A digest, because people sometimes type their password as the name.
    String name = Secrets.digest(username.toLowerCase(Locale.ROOT));
    countAttempt(name, address);
    Optional<Stored<Account>> account = accounts.verify(username, password);
    if (account.isPresent()) {
      forget(name, address);
    }
    return account;
  }

  /** Refuses a change of password unless the current one is given. */
  void confirm(String username, String current, String address) {
    if (verify(username, current, address).isEmpty()) {
      throw RefusedException.invalid("current", Text.of("invalid_currentPassword"));
    }
  }

  /** Counted before the check, under a lock, so that guesses sent at once cannot outrun it. */
  @Transactional
  void countAttempt(String name, String address) {
    query("select 1 from pg_advisory_xact_lock(hashtext('avirel.login'))").getSingleResult();
    query("delete from login_attempt where at < ?1", clock.instant().minus(WINDOW)).executeUpdate();
    Tuple counts =
        Queries.rows(
                entities,
                "select count(*) filter (where name_digest = ?1) as for_name, count(*) as for_address from login_attempt where address = ?2",
                name,
                address)
            .get(0);
    if (counts.get("for_name", Long.class) >= MAX_FOR_ONE_NAME
        || counts.get("for_address", Long.class) >= MAX_FOR_ONE_ADDRESS) {
      throw RefusedException.of(
          RefusedException.Reason.TOO_OFTEN,
          RefusedException.WHOLE_RECORD,
          Text.of("login_throttled", WINDOW.toMinutes()));
    }
    query(
            "insert into login_attempt (name_digest, address, at) values (?1, ?2, ?3)",
            name,
            address,
            clock.instant())
        .executeUpdate();
  }

  @Transactional
  void forget(String name, String address) {
    query("delete from login_attempt where name_digest = ?1 and address = ?2", name, address)
        .executeUpdate();
  }

  private Query query(String sql, Object... parameters) {
    return Queries.bind(entities.createNativeQuery(sql), parameters);
  }
}
