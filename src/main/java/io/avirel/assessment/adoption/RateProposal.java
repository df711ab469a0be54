package io.avirel.assessment.adoption;

import com.fasterxml.jackson.annotation.JsonProperty;
import io.avirel.assessment.summaries.SystemSummary;
import io.avirel.fleet.lrutypes.LruType;
import java.util.List;

/**
 * Field rates for an LRU type, and their effect on every system that uses it.
 *
 * @param noFaultRate the no-fault-found removals per unit hour, pending ones apportioned
 * @param explainedByChecks how much of that rate the type's false alarms α would explain
 * @param token names this proposal, so that what is adopted is what was seen
 */
public record RateProposal(
    LruType current,
    LruType proposed,
    boolean withMakers,
    boolean makersOffered,
    double noFaultRate,
    double explainedByChecks,
    List<Change> changes,
    String token) {
  public record Change(String fleet, SystemSummary before, SystemSummary after) {
    @JsonProperty
    public boolean verdictChanges() {
      return before.verdict() != after.verdict();
    }

    public List<SystemSummary> both() {
      return List.of(before, after);
    }
  }

  public long verdictsChanged() {
    return changes.stream().filter(Change::verdictChanges).count();
  }
}
