package io.avirel.fielddata.kinds;

import com.fasterxml.jackson.annotation.JsonValue;
import io.avirel.fielddata.cells.RecordColumn;
import io.quarkus.qute.TemplateData;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/** The kinds of record that can be imported. A constant's name is stored, and gives its address. */
@SuppressWarnings("ImmutableEnumChecker") // The definitions' lists are unmodifiable.
@TemplateData(namespace = "RecordKind")
public enum RecordKind {
  AIRCRAFT(AircraftKind.DEFINITION),
  LRU_TYPES(LruTypeKind.DEFINITION),
  UTILISATION(UtilisationKind.DEFINITION),
  REMOVALS(RemovalKind.DEFINITION),
  FINDINGS(ShopFindingKind.DEFINITION),
  INSTALLATIONS(InstallationKind.DEFINITION),
  QUANTITIES(FitmentKind.DEFINITION),
  LIVES(LifeKind.DEFINITION),
  SDR(SdrKind.DEFINITION),
  MEL(MelKind.DEFINITION),
  DEFECTS(TechLogKinds.DEFECTS),
  INTERRUPTIONS(TechLogKinds.INTERRUPTIONS),
  DEFERRALS(TechLogKinds.DEFERRALS),
  MEMBERSHIPS(AircraftKind.MEMBERSHIPS);

  /** The path parameter that names any kind. An unknown one is not found. */
  public static final String PATH = "{records: [a-z-]+}";

  /** The path parameter that names a kind for which {@link #isMaintenanceRecord} holds. */
  public static final String RECORDS_PATH = "{records: (?!lru-types|findings|mel)[a-z-]+}";

  private final KindDefinition definition;

  RecordKind(KindDefinition definition) {
    this.definition = definition;
  }

  /** Reads a {@link #slug}, which lets a route take the kind as a parameter. */
  public static RecordKind fromString(String slug) {
    return valueOf(slug.toUpperCase(Locale.ROOT).replace('-', '_'));
  }

  /** The kinds under /records, in the order of their tabs: the most used first. */
  public static List<RecordKind> maintenanceRecords() {
    return Stream.concat(
            Stream.of(
                REMOVALS,
                UTILISATION,
                DEFECTS,
                INTERRUPTIONS,
                DEFERRALS,
                INSTALLATIONS,
                QUANTITIES),
            Stream.of(values()))
        .distinct()
        .filter(RecordKind::isMaintenanceRecord)
        .toList();
  }

  /**
   * False for LRU types and the MEL, which results depend on and which have a service and pages of
   * their own, and for findings, which are part of the removals.
   */
  public boolean isMaintenanceRecord() {
    return this != LRU_TYPES && this != FINDINGS && this != MEL;
  }

  @JsonValue
  public String slug() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** Where its records are listed. */
  public String home() {
    if (this == FINDINGS) {
      return REMOVALS.home();
    } else if (this == MEL) {
      return "/fleets";
    }
    return (isMaintenanceRecord() ? "/records/" : "/") + slug();
  }

  public KindDefinition definition() {
    return definition;
  }

  public String table() {
    return definition.table();
  }

  public List<RecordColumn> columns() {
    return definition.columns();
  }

  /** The columns that a file of this kind holds. */
  public List<RecordColumn> fileColumns() {
    return definition.namedBesideFile() == null
        ? columns()
        : columns().stream()
            .filter(column -> !column.equals(definition.namedBesideFile()))
            .toList();
  }

  public List<RecordColumn> key() {
    return definition.key();
  }

  public RecordColumn column(String name) {
    return columns().stream()
        .filter(column -> column.name().equals(name))
        .findFirst()
        .orElseThrow();
  }

  /** Where a column's value stands in a row that was read from a file. */
  public int indexInRow(String name) {
    List<RecordColumn> columns = fileColumns();
    for (int index = 0; index < columns.size(); index++) {
      if (columns.get(index).name().equals(name)) {
        return index;
      }
    }
    throw new IllegalArgumentException("A file of " + slug() + " has no column " + name);
  }

  public Optional<RecordColumn> columnOfType(RecordColumn.ColumnType type) {
    return columns().stream().filter(column -> column.type() == type).findFirst();
  }
}
