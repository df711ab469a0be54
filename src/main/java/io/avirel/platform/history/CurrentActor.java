package io.avirel.platform.history;

import io.avirel.platform.text.Text;
import io.quarkus.security.identity.SecurityIdentity;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import org.jspecify.annotations.Nullable;

/** Who is making the changes in this request. */
@RequestScoped
public class CurrentActor {
  @Inject SecurityIdentity identity;

  private @Nullable String name;

  /** Names the actor where nobody is logged in. */
  public void actAs(String name) {
    this.name = name;
  }

  public String name() {
    if (name != null) {
      return name;
    }
    return identity.isAnonymous() ? Text.of("history_setUp") : identity.getPrincipal().getName();
  }
}
