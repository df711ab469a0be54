package io.avirel.assessment.adoption;

import io.avirel.fielddata.statistics.evidence.FieldEvidence;
import io.avirel.fleet.lrutypes.LruType;
import java.util.List;

/**
 * What the records would make of one LRU type's rates.
 *
 * @param noFaultRate the no-fault-found removals per unit hour, pending ones apportioned
 * @param explainedByChecks how much of that rate the type's false alarms α would explain
 * @param cautions why adopting them needs a second look
 */
public record FieldRates(
    long lruTypeId,
    long version,
    LruType current,
    LruType proposed,
    boolean withMakers,
    boolean makersOffered,
    double noFaultRate,
    double explainedByChecks,
    FieldEvidence evidence,
    List<String> cautions) {}
