package io.avirel.fleet;

import io.avirel.audit.Register;
import io.avirel.audit.Snapshot;
import io.avirel.audit.Subject;
import io.avirel.calc.Require;
import io.avirel.calc.economy.CostItem;
import io.avirel.database.Refusal;
import io.avirel.database.Row;
import io.avirel.database.Search;
import io.avirel.database.Slice;
import io.avirel.database.Stored;
import io.avirel.text.Text;
import io.avirel.web.Option;
import io.quarkus.hibernate.orm.panache.PanacheQuery;
import jakarta.inject.Singleton;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The register of LRU types. */
@Singleton
public class LruTypes extends Register<LruType, LruTypeRow> {
  private static final int MOST_OPTIONS = 200;
  private static final Map<String, String> COLUMNS =
      Map.of(
          "partNumber",
          "lower(data.partNumber)",
          "name",
          "lower(data.name)",
          "ataCode",
          "data.ataCode",
          "failureRate",
          "data.failureRate");

  LruTypes() {
    super(LruTypeRow.class, LruTypeRow::new);
  }

  public static Subject subject(long id) {
    return new Subject("lruType", id);
  }

  /** The first types that match the text, for a list to choose from. */
  public Slice<Option> options(String text) {
    return new Search(text, "", 1, MOST_OPTIONS)
        .run(
            entities,
            "select id, data.partNumber || ' · ' || data.name",
            " from LruTypeRow where " + Search.inAnyOf("data.partNumber", "data.name"),
            " order by lower(data.partNumber)")
        .map(row -> Option.of(row[0], (String) row[1]));
  }

  Slice<Stored<LruType>> list(Search search) {
    String matching =
        Search.inAnyOf("data.partNumber", "data.name", "data.ataCode", "data.manufacturer");
    PanacheQuery<LruTypeRow> query =
        LruTypeRow.find(
            matching + search.orderBy(COLUMNS, "lower(data.partNumber)"), search.pattern());
    return search.run(query).map(Row::stored);
  }

  @Override
  protected void check(LruType type, @Nullable Stored<LruType> current) {
    requireUnique("partNumber", current, "lower(data.partNumber) = lower(?1)", type.partNumber());
    Double rate = type.failureRate();
    if (rate != null && (type.rateSource() == null || type.rateSource().isBlank())) {
      throw Refusal.invalid("rateSource", Text.of("invalid_noRateSource"));
    }
    if (type.failureRateUpper() != null && (rate == null || type.failureRateUpper() < rate)) {
      throw Refusal.invalid("failureRateUpper", Text.of("invalid_upperRate"));
    }
    if (type.failureRateLower() != null && (rate == null || type.failureRateLower() > rate)) {
      throw Refusal.invalid("failureRateLower", Text.of("invalid_lowerRate"));
    }
    checkModes(type);
  }

  private static void checkModes(LruType type) {
    List<String> names = type.modeNames();
    for (int index = 0; index < names.size(); index++) {
      if (names.indexOf(names.get(index)) < index) {
        throw Refusal.invalid("modes[" + index + "].name", Text.of("invalid_taken"));
      }
    }
    double sum = 0;
    for (LruType.Mode mode : type.modes()) {
      sum += mode.share();
    }
    if (!names.isEmpty() && Math.abs(sum - 1) > Require.SUM_TOLERANCE) {
      String total =
          BigDecimal.valueOf(sum).round(new MathContext(11)).stripTrailingZeros().toPlainString();
      throw Refusal.invalid(
          "modes[" + (names.size() - 1) + "].share", Text.of("invalid_modeShares", total));
    }
  }

  @Override
  protected Snapshot snapshot(Stored<LruType> type) {
    Snapshot snapshot =
        Snapshot.of(subject(type.id()), "lruType", type.data().title(), type.data())
            .without("costs");
    for (CostItem item : CostItem.values()) {
      snapshot = snapshot.with("costs." + item.field(), type.data().costs().amount(item));
    }
    return snapshot;
  }
}
