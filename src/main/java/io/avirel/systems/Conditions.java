package io.avirel.systems;

import io.avirel.audit.Register;
import io.avirel.audit.Snapshot;
import io.avirel.calc.indicators.SystemModel;
import io.avirel.database.Stored;
import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The register of conditions. */
@Singleton
public class Conditions extends Register<Condition, ConditionRow> {
  @Inject Systems systems;

  Conditions() {
    super(ConditionRow.class, ConditionRow::new);
  }

  public List<Stored<Condition>> inSystem(long systemId) {
    return where("data.systemId = ?1 order by id", systemId);
  }

  @Override
  protected void check(Condition condition, @Nullable Stored<Condition> current) {
    systems.ownerOf(condition, current);
    requireUnique(
        "name",
        current,
        "data.systemId = ?1 and lower(data.name) = lower(?2)",
        condition.systemId(),
        condition.name());
    requireRoom(current, SystemModel.MAX_CONDITIONS, "data.systemId = ?1", condition.systemId());
  }

  @Override
  protected Snapshot snapshot(Stored<Condition> stored) {
    Condition condition = stored.data();
    return Snapshot.of(
            Systems.subject(condition.systemId()), "condition", condition.name(), condition)
        .without("systemId");
  }
}
