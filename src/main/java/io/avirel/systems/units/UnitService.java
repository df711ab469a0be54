package io.avirel.systems.units;

import io.avirel.calc.indicators.SystemModel;
import io.avirel.fleet.lrutypes.LruType;
import io.avirel.fleet.lrutypes.LruTypeService;
import io.avirel.platform.crud.CrudService;
import io.avirel.platform.crud.DeletingEvent;
import io.avirel.platform.crud.SavedEvent;
import io.avirel.platform.history.HistorySnapshot;
import io.avirel.platform.persistence.Stored;
import io.avirel.platform.text.Text;
import io.avirel.platform.validation.RefusedException;
import io.avirel.systems.SystemService;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.util.Collection;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Stores installed units. */
@Singleton
public class UnitService extends CrudService<InstalledUnit, UnitRow> {
  /** Half of what a model takes, which leaves room for units shared from other systems. */
  public static final int MAX_IN_SYSTEM = SystemModel.MAX_UNITS / 2;

  @Inject SystemService systems;
  @Inject LruTypeService types;

  UnitService() {
    super(UnitRow.class, UnitRow::new);
  }

  public List<Stored<InstalledUnit>> inSystem(long systemId) {
    return where("data.systemId = ?1 order by id", systemId);
  }

  public List<Stored<InstalledUnit>> inSystems(Collection<Long> systemIds) {
    return where("data.systemId in ?1 order by id", systemIds);
  }

  public List<Stored<InstalledUnit>> ofType(long lruTypeId) {
    return where("data.lruTypeId = ?1 order by id", lruTypeId);
  }

  void protectTypes(@Observes DeletingEvent deleting) {
    if (deleting.data() instanceof LruType) {
      RefusedException.ifUsedBy(
          systems.names(
              ofType(deleting.id()).stream().map(unit -> unit.data().systemId()).toList()));
    }
  }

  void protectDeferredModes(@Observes SavedEvent saved) {
    if (saved.data() instanceof LruType type) {
      List<Long> broken =
          ofType(saved.id()).stream()
              .map(Stored::data)
              .filter(unit -> !deferredModeFits(unit, type))
              .map(InstalledUnit::systemId)
              .toList();
      if (!broken.isEmpty()) {
        throw RefusedException.invalid(
            "modes",
            Text.of("invalid_deferredModeInUse", RefusedException.someOf(systems.names(broken))));
      }
    }
  }

  private static boolean deferredModeFits(InstalledUnit unit, LruType type) {
    return unit.deferredMode() == null
        ? unit.deferralHours() == 0 || type.modes().isEmpty()
        : type.modeNames().contains(unit.deferredMode());
  }

  @Override
  protected void check(InstalledUnit unit, @Nullable Stored<InstalledUnit> current) {
    systems.ownerOf(unit, current);
    requireUnique(
        "label",
        current,
        "data.systemId = ?1 and lower(data.label) = lower(?2)",
        unit.systemId(),
        unit.label());
    requireRoom(current, MAX_IN_SYSTEM, "data.systemId = ?1", unit.systemId());
    LruType type = types.referencedBy("lruTypeId", unit.lruTypeId()).data();
    if (unit.evident() && unit.checkEveryFlights() != 1) {
      throw RefusedException.invalid("checkEveryFlights", Text.of("invalid_evidentInterval"));
    }
    if (!deferredModeFits(unit, type)) {
      String modes = String.join(", ", type.modeNames());
      throw RefusedException.invalid(
          "deferredMode",
          modes.isEmpty() ? Text.of("invalid_noModes") : Text.of("invalid_deferredMode", modes));
    }
  }

  @Override
  protected HistorySnapshot snapshot(Stored<InstalledUnit> stored) {
    InstalledUnit unit = stored.data();
    return HistorySnapshot.of(SystemService.subject(unit.systemId()), "unit", unit.label(), unit)
        .without("systemId")
        .with("lruTypeId", types.get(unit.lruTypeId()).data().title());
  }
}
