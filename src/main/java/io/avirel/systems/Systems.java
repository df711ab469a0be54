package io.avirel.systems;

import io.avirel.audit.Deleting;
import io.avirel.audit.Register;
import io.avirel.audit.Snapshot;
import io.avirel.audit.Subject;
import io.avirel.database.Refusal;
import io.avirel.database.Stored;
import io.avirel.fleet.Fleet;
import io.avirel.fleet.Fleets;
import io.avirel.text.Text;
import io.avirel.web.Option;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.util.Collection;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The register of systems. */
@Singleton
public class Systems extends Register<AvionicsSystem, SystemRow> {
  @Inject Fleets fleets;

  Systems() {
    super(SystemRow.class, SystemRow::new);
  }

  /** A system's history holds the changes to all its parts. */
  public static Subject subject(long id) {
    return new Subject("system", id);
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
  List<Option> others(long fleetId, long except) {
    return Option.of(
        where("fleetId = ?1 and id <> ?2 order by lower(name)", fleetId, except),
        AvionicsSystem::name);
  }

  /** Refuses {@code field} unless it names only other systems of the same fleet. */
  void requireNeighbours(String field, Collection<Long> ids, long fleetId, long self) {
    for (long id : ids) {
      if (id == self || referencedBy(field, id).data().fleetId() != fleetId) {
        throw Refusal.invalid(field, Text.of("invalid_notNeighbour"));
      }
    }
  }

  /** Refuses a part that names no system, or another system than it was made in. */
  Stored<AvionicsSystem> ownerOf(SystemPart part, @Nullable Stored<? extends SystemPart> current) {
    if (current != null && !current.data().systemId().equals(part.systemId())) {
      throw Refusal.invalid("systemId", Text.of("invalid_fixed"));
    }
    return referencedBy("systemId", part.systemId());
  }

  void protectWhatSystemsUse(@Observes Deleting deleting) {
    if (deleting.data() instanceof Fleet) {
      Refusal.ifUsedBy(
          inFleet(deleting.id()).stream().map(system -> system.data().name()).toList());
    } else if (deleting.data() instanceof AvionicsSystem) {
      Refusal.ifUsedBy(fedBy(deleting.id()).stream().map(system -> system.data().name()).toList());
    }
  }

  @Override
  protected void check(AvionicsSystem system, @Nullable Stored<AvionicsSystem> current) {
    fleets.referencedBy("fleetId", system.fleetId());
    if (current != null && !current.data().fleetId().equals(system.fleetId())) {
      throw Refusal.invalid("fleetId", Text.of("invalid_fixed"));
    }
    requireUnique(
        "name",
        current,
        "fleetId = ?1 and lower(name) = lower(?2)",
        system.fleetId(),
        system.name());
    if (system.priced() && system.consequence() != Consequence.DEFERRABLE) {
      throw Refusal.invalid("priced", Text.of("invalid_pricedSafety"));
    }
    if (system.failedHourCost() != null && !system.priced()) {
      throw Refusal.invalid("failedHourCost", Text.of("invalid_notPriced"));
    }
    if (system.continuousUse() && system.subclass() != Subclass.PSI_32) {
      throw Refusal.invalid("continuousUse", Text.of("invalid_continuousUse"));
    }
    requireNeighbours(
        "takesFrom", system.takesFrom(), system.fleetId(), current == null ? 0 : current.id());
  }

  @Override
  protected Snapshot snapshot(Stored<AvionicsSystem> stored) {
    AvionicsSystem system = stored.data();
    return Snapshot.of(subject(stored.id()), "system", system.name(), system)
        .with("fleetId", fleets.get(system.fleetId()).data().name())
        .with("takesFrom", names(system.takesFrom()));
  }
}
