package io.avirel.assessment.decisions;

import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import jakarta.persistence.Embedded;
import jakarta.persistence.Entity;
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

  void revise(@Nullable ClassDecision next) {
    decision = next;
    version++;
  }
}
