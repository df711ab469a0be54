package io.avirel.accounts;

import io.avirel.database.Row;
import jakarta.persistence.Embedded;
import jakarta.persistence.Entity;
import jakarta.persistence.Table;
import org.jspecify.annotations.Nullable;

@Entity
@Table(name = "account")
class AccountRow extends Row<Account> {
  @Embedded private Account data;
  private @Nullable String passwordHash;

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
}
