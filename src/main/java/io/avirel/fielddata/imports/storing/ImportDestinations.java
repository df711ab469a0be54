package io.avirel.fielddata.imports.storing;

import io.avirel.fielddata.kinds.RecordKind;
import io.avirel.platform.persistence.Sql;
import jakarta.inject.Inject;
import jakarta.inject.Singleton;

/**
 * Knows where each kind of record goes: into its own table, or for LRU types, through their
 * service.
 */
@Singleton
public class ImportDestinations {
  @Inject Sql sql;
  @Inject LruTypeImporter lruTypes;

  /** Call in a transaction. */
  public ImportDestination open(RecordKind kind) {
    return kind.isMaintenanceRecord()
        ? new RecordTableDestination(sql, kind)
        : lruTypes.destination();
  }

  public void undo(RecordKind kind, long importId) {
    if (kind.isMaintenanceRecord()) {
      RecordTableDestination.undo(sql, kind, importId);
    } else {
      lruTypes.undo(importId);
    }
    sql.update("delete from import_change where import_id = ?", importId);
  }
}
