package io.avirel.fleet;

import io.avirel.audit.Register;
import io.avirel.audit.Snapshot;
import io.avirel.audit.Subject;
import io.avirel.database.Refusal;
import io.avirel.database.Stored;
import io.avirel.text.Text;
import jakarta.inject.Singleton;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The register of certification bases. */
@Singleton
public class Bases extends Register<Basis, BasisRow> {
  Bases() {
    super(BasisRow.class, BasisRow::new);
  }

  public List<Stored<Basis>> all() {
    return where("true order by id");
  }

  @Override
  protected void check(Basis basis, @Nullable Stored<Basis> current) {
    requireUnique("name", current, "lower(data.name) = lower(?1)", basis.name());
    requireNoLooser("major", basis.major(), basis.minor());
    requireNoLooser("hazardous", basis.hazardous(), basis.major());
    requireNoLooser("catastrophic", basis.catastrophic(), basis.hazardous());
    if (basis.catastrophic() == 0) {
      throw Refusal.invalid("catastrophic", Text.of("invalid_above", 0));
    }
  }

  private static void requireNoLooser(String field, double limit, double milderLimit) {
    if (limit > milderLimit) {
      throw Refusal.invalid(field, Text.of("invalid_limitOrder"));
    }
  }

  @Override
  protected Snapshot snapshot(Stored<Basis> basis) {
    return Snapshot.of(
        new Subject("basis", basis.id()), "basis", basis.data().name(), basis.data());
  }
}
