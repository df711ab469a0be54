package io.avirel.platform.notices;

import io.avirel.platform.history.CurrentActor;
import jakarta.enterprise.inject.Instance;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import jakarta.inject.Singleton;
import java.util.List;

/** Gathers the reader's notices for templates. */
@Named("notices")
@Singleton
public class Notices {
  @Inject Instance<NoticeSource> sources;
  @Inject CurrentActor actor;

  public List<Notice> mine() {
    return actor.login().stream()
        .flatMap(
            username -> sources.stream().flatMap(source -> source.waitingFor(username).stream()))
        .toList();
  }
}
