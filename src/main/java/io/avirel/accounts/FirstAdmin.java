package io.avirel.accounts;

import io.avirel.database.Edit;
import io.avirel.database.Secrets;
import io.avirel.database.Stored;
import io.avirel.text.Text;
import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.util.Optional;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/** The account that a new installation starts with. */
@Singleton
public class FirstAdmin {
  public static final String USERNAME = "admin";

  @Inject Accounts accounts;
  @Inject Credentials credentials;

  @Inject
  @ConfigProperty(name = "avirel.admin.password")
  Optional<String> givenPassword;

  @Inject
  @ConfigProperty(name = "avirel.admin.token")
  Optional<String> givenToken;

  @ConfigProperty(name = "avirel.admin.reset", defaultValue = "false")
  boolean reset;

  /** Creates or resets the account where that is due, and returns a password that it generated. */
  @Edit
  public Optional<String> ensure() {
    Optional<Stored<Account>> existing = accounts.first();
    Account admin = new Account(USERNAME, Text.of("account_firstAdmin"), null, Role.ADMIN, false);
    Stored<Account> account = existing.orElseGet(() -> accounts.create(admin));
    givenToken
        .filter(token -> !credentials.isKnown(token))
        .ifPresent(token -> credentials.keepToken(account.id(), "AVIREL_ADMIN_TOKEN", token));
    if (existing.isPresent() && !reset) {
      return Optional.empty();
    }
    accounts.update(
        account.id(),
        account.version(),
        new Account(
            USERNAME, account.data().displayName(), account.data().email(), Role.ADMIN, false));
    String password = givenPassword.orElseGet(() -> Secrets.generate().substring(0, 20));
    accounts.setPassword(account.id(), password);
    return givenPassword.isPresent() ? Optional.empty() : Optional.of(password);
  }
}
