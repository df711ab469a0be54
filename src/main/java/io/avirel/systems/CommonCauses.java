package io.avirel.systems;

import io.avirel.audit.Deleting;
import io.avirel.audit.Register;
import io.avirel.audit.Snapshot;
import io.avirel.database.Refusal;
import io.avirel.database.Stored;
import io.avirel.text.Text;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The register of common causes. */
@Singleton
public class CommonCauses extends Register<CommonCause, CommonCauseRow> {
  private static final int MAX_IN_SYSTEM = 30;

  @Inject Systems systems;
  @Inject Units units;

  CommonCauses() {
    super(CommonCauseRow.class, CommonCauseRow::new);
  }

  public List<Stored<CommonCause>> inSystem(long systemId) {
    return where("data.systemId = ?1 order by id", systemId);
  }

  /** The causes, kept in any system, that strike one of the units. */
  public List<Stored<CommonCause>> striking(List<Stored<InstalledUnit>> struck) {
    List<Long> ids = struck.stream().map(Stored::id).toList();
    return ids.isEmpty()
        ? List.of()
        : where(
            "id in (select c.id from CommonCauseRow c join c.units u where u in ?1) order by id",
            ids);
  }

  void protectMembers(@Observes Deleting deleting) {
    if (deleting.data() instanceof InstalledUnit) {
      refuseFor(striking(List.of(units.get(deleting.id()))).stream());
    } else if (deleting.data() instanceof AvionicsSystem) {
      refuseFor(
          striking(units.inSystem(deleting.id())).stream()
              .filter(cause -> cause.data().systemId() != deleting.id()));
    }
  }

  private static void refuseFor(Stream<Stored<CommonCause>> causes) {
    Refusal.ifUsedBy(causes.map(cause -> cause.data().name()).toList());
  }

  @Override
  protected void check(CommonCause cause, @Nullable Stored<CommonCause> current) {
    long fleetId = systems.ownerOf(cause, current).data().fleetId();
    requireUnique(
        "name",
        current,
        "data.systemId = ?1 and lower(data.name) = lower(?2)",
        cause.systemId(),
        cause.name());
    requireRoom(current, MAX_IN_SYSTEM, "data.systemId = ?1", cause.systemId());
    if (Set.copyOf(cause.unitIds()).size() < Math.max(2, cause.unitIds().size())) {
      throw Refusal.invalid("unitIds", Text.of("invalid_causeMembers"));
    }
    for (long id : cause.unitIds()) {
      if (systems.get(units.referencedBy("unitIds", id).data().systemId()).data().fleetId()
          != fleetId) {
        throw Refusal.invalid("unitIds", Text.of("invalid_foreignUnit", String.valueOf(id)));
      }
    }
  }

  @Override
  protected Snapshot snapshot(Stored<CommonCause> stored) {
    CommonCause cause = stored.data();
    return Snapshot.of(Systems.subject(cause.systemId()), "commonCause", cause.name(), cause)
        .without("systemId")
        .with(
            "unitIds",
            units.withIds(cause.unitIds()).stream().map(unit -> unit.data().label()).toList());
  }
}
