package io.avirel.systems.units;

import io.avirel.fleet.Fleet;
import io.avirel.fleet.mel.MelItem;
import io.avirel.platform.crud.DeletingEvent;
import io.avirel.platform.crud.SavedEvent;
import io.avirel.platform.persistence.Stored;
import io.avirel.platform.validation.RefusedException;
import io.avirel.systems.SystemService;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Links units to the items of their fleet's equipment list, and keeps their deferrals those of the
 * items.
 */
@Singleton
public class MelLinks {
  @Inject UnitService units;
  @Inject SystemService systems;

  /** Links the unit to an item. With none it is unlinked, and keeps the deferral that it has. */
  public void link(long unitId, long version, @Nullable Long melItemId) {
    units.update(
        unitId,
        version,
        InstalledUnitBuilder.builder(units.get(unitId).data()).melItemId(melItemId).build());
  }

  /** A fleet's flying turns the limit of category A into hours, so it counts too. */
  void follow(@Observes SavedEvent saved) {
    if (saved.before() instanceof MelItem) {
      units.linkedTo(List.of(saved.id())).forEach(this::refresh);
    } else if (saved.before() instanceof Fleet) {
      units.inFleet(saved.id()).stream()
          .filter(unit -> unit.data().melItemId() != null)
          .forEach(this::refresh);
    }
  }

  private void refresh(Stored<InstalledUnit> unit) {
    try {
      units.update(unit.id(), unit.version(), unit.data());
    } catch (RefusedException byTheUnit) {
      throw RefusedException.invalid(
          RefusedException.WHOLE_RECORD,
          title(unit) + ": " + String.join(" ", byTheUnit.causes().values()));
    }
  }

  void protectLinkedItems(@Observes DeletingEvent deleting) {
    if (deleting.data() instanceof MelItem) {
      RefusedException.ifUsedBy(
          units.linkedTo(List.of(deleting.id())).stream().map(this::title).toList());
    }
  }

  private String title(Stored<InstalledUnit> unit) {
    return systems.get(unit.data().systemId()).data().name() + " / " + unit.data().label();
  }
}
