package io.avirel.admin.accounts;

import io.avirel.platform.persistence.EditTransaction;
import io.avirel.platform.persistence.Secrets;
import io.avirel.platform.persistence.Stored;
import io.avirel.platform.text.Text;
import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.util.Optional;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/** The account that a new installation starts with. */
@Singleton
public class FirstAdmin {
  public static final String USERNAME = "admin";

  @Inject AccountService accounts;
  @Inject CredentialService credentials;

  @Inject
  @ConfigProperty(name = "avirel.admin.password")
  Optional<String> givenPassword;

  @Inject
  @ConfigProperty(name = "avirel.admin.token")
  Optional<String> givenToken;

  @ConfigProperty(name = "avirel.admin.reset", defaultValue = "false")
  boolean reset;

  /** Creates or resets the account where that is due, and returns a password that it generated. */
  @EditTransaction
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
