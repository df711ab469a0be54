package io.avirel.classification;

import io.avirel.systems.Dossier;
import io.avirel.systems.Dossiers;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.util.Collection;
import java.util.function.Consumer;

/** Assesses a system from what is stored now. */
@ApplicationScoped
public class AssessmentService {
  /** Raise this when a release changes any result; stored summaries are then rebuilt at start. */
  public static final int METHOD_VERSION = 1;

  @Inject Dossiers dossiers;
  @Inject Decisions decisions;

  public Assessment assess(long systemId) {
    Dossier dossier = dossiers.of(systemId);
    return Assessment.of(dossier, decisions.classify(dossier.failures()));
  }

  /** Hands over each assessment in turn, so that they need not all be held. */
  public void assessEach(Collection<Long> systemIds, Consumer<Assessment> taker) {
    systemIds.forEach(id -> taker.accept(assess(id)));
  }
}
