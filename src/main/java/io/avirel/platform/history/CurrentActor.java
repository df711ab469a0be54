package io.avirel.platform.history;

import io.avirel.platform.text.Text;
import io.quarkus.security.identity.SecurityIdentity;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import java.util.Optional;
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

  /** Names the actor for this work alone. */
  public void during(String other, Runnable work) {
    String before = name;
    name = other;
    try {
      work.run();
    } finally {
      name = before;
    }
  }

  /** The account that is logged in, whoever is named as the actor. */
  public Optional<String> login() {
    return identity.isAnonymous()
        ? Optional.empty()
        : Optional.of(identity.getPrincipal().getName());
  }

  public String name() {
    if (name != null) {
      return name;
    }
    return identity.isAnonymous() ? Text.of("history_setUp") : identity.getPrincipal().getName();
  }
}
