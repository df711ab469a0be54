package io.avirel.assessment;

import io.avirel.assessment.decisions.DecisionService;
import io.avirel.assessment.findings.RulingStore;
import io.avirel.assessment.probability.ProbabilityModel;
import io.avirel.calc.InvalidModelException;
import io.avirel.platform.persistence.Stored;
import io.avirel.systems.failures.FunctionalFailure;
import io.avirel.systems.inputs.SystemInputs;
import io.avirel.systems.inputs.SystemInputsLoader;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/** Assesses a system from what is stored now. */
@ApplicationScoped
public class AssessmentService {
  /** Raise this when a release changes any result; stored summaries are then rebuilt at start. */
  public static final int METHOD_VERSION = 2;

  @Inject SystemInputsLoader inputsLoader;
  @Inject DecisionService decisions;
  @Inject RulingStore rulings;

  /**
   * A system that an earlier method could compute, but today's cannot, gets no figures and says
   * why.
   */
  public Assessment assess(long systemId) {
    SystemInputs inputs = inputsLoader.of(systemId);
    return Assessment.orWithoutFigures(
        inputs, decisions.classify(inputs.failures()), rulings.inSystem(systemId));
  }

  /**
   * For an edit, which must not make a system too large.
   *
   * @throws io.avirel.calc.TooComplexException if it exceeds the limits on work
   */
  public Assessment assessInFull(long systemId) {
    SystemInputs inputs = inputsLoader.of(systemId);
    return Assessment.of(inputs, decisions.classify(inputs.failures()), rulings.inSystem(systemId));
  }

  /**
   * One failure as it is given, which need not be as it is stored. Empty if it exceeds the limits
   * on work.
   */
  public Optional<FailureAssessment> assessAlone(Stored<FunctionalFailure> failure) {
    long systemId = failure.data().systemId();
    try {
      return Optional.of(
          FailureAssessment.of(
              failure,
              decisions.of(failure.id()),
              ProbabilityModel.of(inputsLoader.with(systemId, List.of(failure))),
              rulings.inSystem(systemId)));
    } catch (InvalidModelException beyondLimits) {
      return Optional.empty();
    }
  }

  /** Hands over each assessment in turn, so that they need not all be held. */
  public void assessEach(Collection<Long> systemIds, Consumer<Assessment> taker) {
    systemIds.forEach(id -> taker.accept(assess(id)));
  }
}
