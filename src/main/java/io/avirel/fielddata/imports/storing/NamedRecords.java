package io.avirel.fielddata.imports.storing;

import io.avirel.fielddata.cells.Cell;
import io.avirel.fielddata.cells.RecordColumn;
import io.avirel.fielddata.imports.reading.ReadingLog;
import io.avirel.fielddata.kinds.RecordKind;
import io.avirel.fielddata.records.MaintenanceRecordService;
import io.avirel.fielddata.records.SqlValues;
import io.avirel.fleet.FleetService;
import io.avirel.fleet.lrutypes.AlternatePartNumbers;
import io.avirel.fleet.lrutypes.LruType;
import io.avirel.fleet.lrutypes.LruTypeBuilder;
import io.avirel.fleet.lrutypes.LruTypeService;
import io.avirel.platform.persistence.Sql;
import io.avirel.platform.persistence.Stored;
import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * The aircraft and LRU types that a file names. Those that the user's answers add stay when the
 * import is undone.
 */
@Singleton
public class NamedRecords {
  @Inject Sql sql;
  @Inject FleetService fleets;
  @Inject LruTypeService types;
  @Inject AlternatePartNumbers alternates;
  @Inject MaintenanceRecordService records;

  public UnknownNames lookUp(ReadingLog log) {
    return new UnknownNames(
        new SqlValues(sql, alternates),
        fleets.all().stream().map(fleet -> fleet.data().name()).toList(),
        log);
  }

  /** Adds what the answers ask for, and gives the destination's rows the real ids. */
  public void create(UnknownNames names, ImportDestination destination) {
    Map<RecordColumn, Map<Long, Long>> ids = new HashMap<>();
    for (UnknownNames.NewName name : names.newNames()) {
      if (name.answer().startsWith(UnknownNames.ALTERNATE)) {
        addAlternate(name);
      } else {
        ids.computeIfAbsent(name.column(), unused -> new TreeMap<>())
            .put(
                name.id(),
                name.column().type() == RecordColumn.ColumnType.AIRCRAFT
                    ? addAircraft(name)
                    : addType(name));
      }
      types.forgetLoaded();
    }
    ids.forEach(destination::replaceIds);
  }

  private long addAircraft(UnknownNames.NewName name) {
    String fleet = name.answer().substring(UnknownNames.CREATE.length() + 1);
    return records
        .create(
            RecordKind.AIRCRAFT,
            column -> Cell.of(column.name().equals("fleet") ? fleet : name.name()))
        .id();
  }

  /** Its part number is its name too, until someone gives it one. */
  private long addType(UnknownNames.NewName name) {
    return types
        .create(LruTypeBuilder.builder().partNumber(name.name()).name(name.name()).build())
        .id();
  }

  private void addAlternate(UnknownNames.NewName name) {
    Stored<LruType> main = types.get(name.id());
    types.update(
        main.id(),
        main.version(),
        LruTypeBuilder.builder(main.data())
            .alternatePartNumbers(
                Stream.concat(main.data().alternatePartNumbers().stream(), Stream.of(name.name()))
                    .toList())
            .build());
  }
}
