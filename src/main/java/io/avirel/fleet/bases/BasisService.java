package io.avirel.fleet.bases;

import io.avirel.platform.crud.CrudService;
import io.avirel.platform.history.HistorySnapshot;
import io.avirel.platform.history.HistorySubject;
import io.avirel.platform.persistence.Stored;
import io.avirel.platform.text.Text;
import io.avirel.platform.validation.RefusedException;
import jakarta.inject.Singleton;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Stores certification bases. */
@Singleton
public class BasisService extends CrudService<CertificationBasis, BasisRow> {
  BasisService() {
    super(BasisRow.class, BasisRow::new);
  }

  public List<Stored<CertificationBasis>> all() {
    return where("true order by id");
  }

  @Override
  protected void check(CertificationBasis basis, @Nullable Stored<CertificationBasis> current) {
    requireUnique("name", current, "lower(data.name) = lower(?1)", basis.name());
    requireNoLooser("major", basis.major(), basis.minor());
    requireNoLooser("hazardous", basis.hazardous(), basis.major());
    requireNoLooser("catastrophic", basis.catastrophic(), basis.hazardous());
    if (basis.catastrophic() == 0) {
      throw RefusedException.invalid("catastrophic", Text.of("invalid_above", 0));
    }
  }

  private static void requireNoLooser(String field, double limit, double milderLimit) {
    if (limit > milderLimit) {
      throw RefusedException.invalid(field, Text.of("invalid_limitOrder"));
    }
  }

  @Override
  protected HistorySnapshot snapshot(Stored<CertificationBasis> basis) {
    return HistorySnapshot.of(
        new HistorySubject("basis", basis.id()), "basis", basis.data().name(), basis.data());
  }
}
