package io.avirel.admin.accounts;

import io.avirel.platform.web.Roles;
import java.util.Set;

/** What an account may do. */
public enum Role {
  ENGINEER,
  MANAGER,
  ADMIN;

  Set<String> granted() {
    return this == ADMIN ? Set.of(Roles.ADMIN, Roles.ENGINEER) : Set.of(name());
  }
}
