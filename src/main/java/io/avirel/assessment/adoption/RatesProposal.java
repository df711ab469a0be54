package io.avirel.assessment.adoption;

import java.util.List;

/**
 * Field rates for some LRU types, and their joint effect on every system that uses one.
 *
 * @param skipped the types that were asked for, but have no rate to adopt
 * @param cautions what the engineer has to confirm
 * @param token names this proposal, so that what is adopted is what was seen
 */
public record RatesProposal(
    List<FieldRates> types,
    List<SkippedType> skipped,
    List<RateProposal.Change> changes,
    List<String> cautions,
    String token) {
  public record SkippedType(long lruTypeId, String title, String reason) {}

  public long verdictsChanged() {
    return changes.stream().filter(RateProposal.Change::verdictChanges).count();
  }
}
