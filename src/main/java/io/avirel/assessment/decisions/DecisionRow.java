package io.avirel.assessment.decisions;

import io.avirel.calc.indicators.SituationClass;
import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import jakarta.persistence.Embedded;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Kept after a withdrawal, with no decision in it, so that its version goes on counting. */
@Entity
@Table(name = "class_decision")
class DecisionRow extends PanacheEntityBase {
  @Id private long failureId;
  private long version;
  @Embedded private @Nullable ClassDecision decision;

  @Enumerated(EnumType.STRING)
  private @Nullable SituationClass inherited;

  DecisionRow() {}

  DecisionRow(long failureId) {
    this.failureId = failureId;
  }

  long failureId() {
    return failureId;
  }

  long version() {
    return version;
  }

  Optional<ClassDecision> decision() {
    return Optional.ofNullable(decision);
  }

  @Nullable SituationClass inherited() {
    return inherited;
  }

  void inherit(SituationClass original) {
    inherited = original;
  }

  void revise(@Nullable ClassDecision next) {
    decision = next;
    version++;
  }
}
