package io.avirel.fielddata.statistics.evidence;

import io.avirel.platform.persistence.Sql;
import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Optional;

/** How long an aircraft's units have flown since they last failed. */
@Singleton
public class FailureAges {
  @Inject Sql sql;

  /** The registrations of the fleet's aircraft that have utilisation. */
  public List<String> aircraft(long fleetId) {
    return sql.list(
        "select registration from aircraft a where fleet_id = ? and exists (select from utilisation where aircraft_id = a.id) order by 1",
        row -> row.getString("registration"),
        fleetId);
  }

  /**
   * The flight hours since the last confirmed failure in the type's n-th position, counted from 0,
   * or with none, all that are recorded. Empty if the records do not know that position.
   */
  public Optional<Double> hoursSinceFailure(String registration, long lruTypeId, int nth) {
    return sql.first(
        """
        with seen as (
          select aircraft_id, position, case when finding = 'confirmed' and reason <> 'robbery' then date end as failed from removal where lru_type_id = ?
          union all select aircraft_id, position, null from installation where lru_type_id = ?),
        last as (
          select aircraft_id, max(failed) as failed from seen join aircraft a on a.id = aircraft_id where registration = ?
          group by aircraft_id, position order by position offset ? limit 1)
        select round(sum(flight_hours * coalesce(case when failed is not null then
          greatest(0, least(1, ((month + interval '1 month')::date - failed) / ((month + interval '1 month')::date - month)::float)) end, 1))) as hours
        from last join utilisation using (aircraft_id) group by aircraft_id
        """,
        row -> row.getDouble("hours"),
        lruTypeId,
        lruTypeId,
        registration,
        nth);
  }
}
