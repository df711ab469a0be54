package io.avirel.admin.accounts;

import io.avirel.platform.persistence.VersionedRow;
import io.avirel.platform.text.Language;
import jakarta.persistence.Embedded;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.Table;
import org.jspecify.annotations.Nullable;

@Entity
@Table(name = "account")
class AccountRow extends VersionedRow<Account> {
  @Embedded private Account data;
  private @Nullable String passwordHash;
  private @Nullable String ssoSubject;
  private @Nullable String roleClaim;

  @Enumerated(EnumType.STRING)
  private @Nullable Language language;

  @Override
  public Account data() {
    return data;
  }

  @Override
  protected void hold(Account data) {
    this.data = data;
  }

  @Nullable String passwordHash() {
    return passwordHash;
  }

  void keepPasswordHash(@Nullable String hash) {
    passwordHash = hash;
  }

  boolean usesSso() {
    return ssoSubject != null;
  }

  void belongTo(String subject, String claim) {
    ssoSubject = subject;
    roleClaim = claim;
  }

  boolean hasRoleFrom(String claim) {
    return claim.equals(roleClaim);
  }

  /** Null until its holder chooses. */
  @Nullable Language language() {
    return language;
  }

  void choose(Language chosen) {
    language = chosen;
  }
}
