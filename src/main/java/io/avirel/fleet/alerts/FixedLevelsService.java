package io.avirel.fleet.alerts;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.avirel.fleet.FleetDocumentService;
import io.avirel.platform.persistence.StoredJson;
import io.avirel.platform.text.Text;
import io.avirel.platform.validation.RefusedException;
import jakarta.inject.Singleton;
import java.time.YearMonth;

/** Stores each fleet's fixed alert levels. */
@Singleton
public class FixedLevelsService extends FleetDocumentService<FixedLevels> {
  private static final int LONGEST_MONTHS = 24;

  FixedLevelsService() {
    super("fixedLevels", FixedLevels.class);
  }

  @Override
  protected void check(FixedLevels fixed) {
    YearMonth from = fixed.from();
    YearMonth until = fixed.until();
    if (from != null
        && until != null
        && (until.isBefore(from) || until.isAfter(from.plusMonths(LONGEST_MONTHS)))) {
      throw RefusedException.invalid("until", Text.of("invalid_reviewMonth", LONGEST_MONTHS));
    }
  }

  @Override
  protected Object fieldsOf(FixedLevels fixed) {
    return StoredJson.tree(fixed, ObjectNode.class)
        .retain("from", "until")
        .put("count", fixed.levels().size());
  }
}
