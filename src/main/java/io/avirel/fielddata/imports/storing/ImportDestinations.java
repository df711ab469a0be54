package io.avirel.fielddata.imports.storing;

import io.avirel.fielddata.imports.reading.ReadingLog;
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
  public ImportDestination open(RecordKind kind, ReadingLog log, String fileName) {
    return switch (kind) {
      case LRU_TYPES -> new LruTypeDestination(lruTypes, log, fileName);
      case FINDINGS -> new ShopFindingsDestination(sql, log);
      default -> new RecordTableDestination(sql, kind, log);
    };
  }

  public void undo(RecordKind kind, long importId) {
    switch (kind) {
      case LRU_TYPES -> lruTypes.undo(importId);
      case FINDINGS -> RecordTableDestination.undo(sql, RecordKind.REMOVALS, importId);
      default -> RecordTableDestination.undo(sql, kind, importId);
    }
    sql.update("delete from import_change where import_id = ?", importId);
  }
}
