package io.avirel.assessment;

import io.avirel.assessment.decisions.DecisionService;
import io.avirel.systems.inputs.SystemInputs;
import io.avirel.systems.inputs.SystemInputsLoader;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.util.Collection;
import java.util.function.Consumer;

/** Assesses a system from what is stored now. */
@ApplicationScoped
public class AssessmentService {
  /** Raise this when a release changes any result; stored summaries are then rebuilt at start. */
  public static final int METHOD_VERSION = 1;

  @Inject SystemInputsLoader inputsLoader;
  @Inject DecisionService decisions;

  public Assessment assess(long systemId) {
    SystemInputs inputs = inputsLoader.of(systemId);
    return Assessment.of(inputs, decisions.classify(inputs.failures()));
  }

  /** Hands over each assessment in turn, so that they need not all be held. */
  public void assessEach(Collection<Long> systemIds, Consumer<Assessment> taker) {
    systemIds.forEach(id -> taker.accept(assess(id)));
  }
}
