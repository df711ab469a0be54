package io.avirel.fielddata.records;

import io.avirel.fielddata.cells.RecordColumn;
import io.avirel.fielddata.kinds.RecordKind;
import io.avirel.fleet.Fleet;
import io.avirel.fleet.lrutypes.LruType;
import io.avirel.platform.crud.DeletingEvent;
import io.avirel.platform.crud.SavedEvent;
import io.avirel.platform.history.History;
import io.avirel.platform.history.HistorySnapshot;
import io.avirel.platform.persistence.Sql;
import io.avirel.platform.text.Text;
import io.avirel.platform.validation.RefusedException;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Keeps maintenance records in step with the fleets and LRU types that they name. */
@Singleton
class RecordReferences {
  private static final List<RecordKind> NAMING_A_FLEET =
      List.of(RecordKind.AIRCRAFT, RecordKind.QUANTITIES, RecordKind.MEMBERSHIPS);

  /** A trigger then sets fleet_id from the name. */
  private static final String FOLLOW_FLEET =
      """
      update %s set fleet = ?, version = version + 1
      where (fleet_id = ? and fleet <> ?) or (fleet_id is null and lower(fleet) = lower(?))
      """;

  @Inject Sql sql;
  @Inject History history;

  /**
   * Aircraft and quantities take their fleet's new name, and join a fleet that is entered after
   * them.
   */
  void followFleet(@Observes SavedEvent saved) {
    if (saved.data() instanceof Fleet fleet) {
      String name = fleet.name();
      int followed =
          NAMING_A_FLEET.stream()
              .mapToInt(
                  kind ->
                      sql.update(
                          FOLLOW_FLEET.formatted(kind.table()), name, saved.id(), name, name))
              .sum();
      if (followed > 0) {
        history.created(
            HistorySnapshot.of(
                MaintenanceRecordService.HISTORY, "record", name, Map.of("fleet", name)));
      }
    }
  }

  void protectWhatRecordsName(@Observes DeletingEvent deleting) {
    if (deleting.data() instanceof Fleet) {
      refuseIfNamed(NAMING_A_FLEET.stream(), "fleet_id", deleting.id());
    } else if (deleting.data() instanceof LruType) {
      Stream<RecordKind> kinds =
          RecordKind.maintenanceRecords().stream()
              .filter(kind -> kind.columnOfType(RecordColumn.ColumnType.LRU_TYPE).isPresent());
      refuseIfNamed(kinds, "lru_type_id", deleting.id());
    }
  }

  private void refuseIfNamed(Stream<RecordKind> kinds, String column, long id) {
    RefusedException.ifUsedBy(
        kinds
            .filter(
                kind ->
                    sql.number(
                            "select count(*) from " + kind.table() + " where " + column + " = ?",
                            id)
                        > 0)
            .map(Text::label)
            .toList());
  }
}
