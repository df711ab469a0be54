package io.avirel.systems;

import io.avirel.fleet.Fleet;
import io.avirel.fleet.FleetService;
import io.avirel.platform.crud.CrudService;
import io.avirel.platform.crud.DeletingEvent;
import io.avirel.platform.history.HistorySnapshot;
import io.avirel.platform.history.HistorySubject;
import io.avirel.platform.persistence.Stored;
import io.avirel.platform.text.Text;
import io.avirel.platform.validation.RefusedException;
import io.avirel.platform.web.form.Option;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.util.Collection;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Stores systems. */
@Singleton
public class SystemService extends CrudService<AvionicsSystem, SystemRow> {
  /** The condition and order for the parts of all the systems of fleet ?1. */
  public static final String PART_OF_FLEET =
      "data.systemId in (select id from SystemRow where fleetId = ?1) order by data.systemId, id";

  @Inject FleetService fleets;

  SystemService() {
    super(SystemRow.class, SystemRow::new);
  }

  /** A system's history holds the changes to all its parts. */
  public static HistorySubject subject(long id) {
    return new HistorySubject("system", id);
  }

  public List<Stored<AvionicsSystem>> inFleet(long fleetId) {
    return where("fleetId = ?1 order by lower(name)", fleetId);
  }

  /** The systems that take data or power from this one. */
  public List<Stored<AvionicsSystem>> fedBy(long id) {
    return where("?1 member of sources order by lower(name)", id);
  }

  public List<String> names(Collection<Long> ids) {
    return withIds(ids).stream().map(system -> system.data().name()).toList();
  }

  /** The fleet's systems but {@code except}, to choose from. */
  public List<Option> others(long fleetId, long except) {
    return Option.of(
        where("fleetId = ?1 and id <> ?2 order by lower(name)", fleetId, except),
        AvionicsSystem::name);
  }

  /** Refuses {@code field} unless it names only other systems of the same fleet. */
  public void requireNeighbours(String field, Collection<Long> ids, long fleetId, long self) {
    for (long id : ids) {
      if (id == self || referencedBy(field, id).data().fleetId() != fleetId) {
        throw RefusedException.invalid(field, Text.of("invalid_notNeighbour"));
      }
    }
  }

  /** Refuses a part that names no system, or another system than it was made in. */
  public Stored<AvionicsSystem> ownerOf(
      SystemPart part, @Nullable Stored<? extends SystemPart> current) {
    if (current != null && !current.data().systemId().equals(part.systemId())) {
      throw RefusedException.invalid("systemId", Text.of("invalid_fixed"));
    }
    return referencedBy("systemId", part.systemId());
  }

  void protectWhatSystemsUse(@Observes DeletingEvent deleting) {
    if (deleting.data() instanceof Fleet) {
      RefusedException.ifUsedBy(
          inFleet(deleting.id()).stream().map(system -> system.data().name()).toList());
    } else if (deleting.data() instanceof AvionicsSystem) {
      RefusedException.ifUsedBy(
          fedBy(deleting.id()).stream().map(system -> system.data().name()).toList());
    }
  }

  @Override
  protected void check(AvionicsSystem system, @Nullable Stored<AvionicsSystem> current) {
    fleets.referencedBy("fleetId", system.fleetId());
    if (current != null && !current.data().fleetId().equals(system.fleetId())) {
      throw RefusedException.invalid("fleetId", Text.of("invalid_fixed"));
    }
    requireUnique(
        "name",
        current,
        "fleetId = ?1 and lower(name) = lower(?2)",
        system.fleetId(),
        system.name());
    if (system.priced() && system.consequence() != Consequence.DEFERRABLE) {
      throw RefusedException.invalid("priced", Text.of("invalid_pricedSafety"));
    }
    if (system.failedHourCost() != null && !system.priced()) {
      throw RefusedException.invalid("failedHourCost", Text.of("invalid_notPriced"));
    }
    if (system.continuousUse() && system.subclass() != Subclass.PSI_32) {
      throw RefusedException.invalid("continuousUse", Text.of("invalid_continuousUse"));
    }
    requireNeighbours(
        "takesFrom", system.takesFrom(), system.fleetId(), current == null ? 0 : current.id());
  }

  @Override
  protected HistorySnapshot snapshot(Stored<AvionicsSystem> stored) {
    AvionicsSystem system = stored.data();
    return HistorySnapshot.of(subject(stored.id()), "system", system.name(), system)
        .with("fleetId", fleets.get(system.fleetId()).data().name())
        .with("takesFrom", names(system.takesFrom()));
  }
}
