package io.avirel.fielddata.imports.storing;

import com.fasterxml.jackson.databind.JsonNode;
import io.avirel.calc.economy.CostItem;
import io.avirel.fielddata.imports.reading.ImportPreview;
import io.avirel.fleet.lrutypes.LruCosts;
import io.avirel.fleet.lrutypes.LruType;
import io.avirel.fleet.lrutypes.LruTypeBuilder;
import io.avirel.fleet.lrutypes.LruTypeService;
import io.avirel.platform.history.FieldChange;
import io.avirel.platform.text.Numbers;
import io.avirel.platform.text.Text;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Puts the values of a file's row into an LRU type. A blank cell or an absent column keeps what the
 * type has.
 */
final class LruTypeRows {
  private static final Map<String, CostItem> COSTS =
      Map.of(
          "price",
          CostItem.PRICE,
          "vendor_repair_cost",
          CostItem.VENDOR_REPAIR_COST,
          "vendor_days",
          CostItem.VENDOR_DAYS,
          "no_fault_fee",
          CostItem.NO_FAULT_FEE,
          "shipping_cost",
          CostItem.SHIPPING_COST,
          "removal_cost",
          CostItem.REMOVAL_COST,
          "loan_cost",
          CostItem.LOAN_COST,
          "flat_rate",
          CostItem.FLAT_RATE);
  private static final double ROUNDING = 1e-9;

  private LruTypeRows() {}

  static LruType newType(Map<String, @Nullable Object> values, String fileName) {
    return updated(
        LruTypeBuilder.builder()
            .partNumber((String) values.get("part_number"))
            .name((String) values.get("name"))
            .build(),
        values,
        fileName,
        true);
  }

  /**
   * {@code anyRate} is false to keep a rate that does not come from the maker's MTBF, such as a
   * field rate.
   */
  static LruType updated(
      LruType type, Map<String, @Nullable Object> values, String fileName, boolean anyRate) {
    LruTypeBuilder next = LruTypeBuilder.builder(type);
    text(values, "name").ifPresent(next::name);
    text(values, "ata").ifPresent(next::ataCode);
    text(values, "manufacturer").ifPresent(next::manufacturer);
    if (values.get("quantity_per_aircraft") instanceof Integer quantity) {
      next.quantityPerAircraft(quantity);
    }
    if (values.get("guaranteed_mtbur") instanceof Double guaranteed) {
      next.guaranteedMtbur(guaranteed);
    }
    Map<CostItem, Double> costs = type.costs().known();
    COSTS.forEach(
        (column, item) -> {
          if (values.get(column) instanceof Double amount) {
            costs.put(item, amount);
          }
        });
    Double mtbf = (Double) values.get("mtbf_hours");
    Double given = (Double) values.get("failure_rate");
    Double rate = given == null && mtbf != null ? (Double) (1 / mtbf) : given;
    if (mtbf != null) {
      next.makersMtbf(mtbf);
    }
    boolean fromMaker =
        type.failureRate() == null
            || (type.makersMtbf() != null && hasRate(type, 1 / type.makersMtbf()));
    if (rate != null && (anyRate || fromMaker) && !hasRate(type, rate)) {
      // The old bounds were those of another rate.
      next.failureRate(rate)
          .failureRateLower(null)
          .failureRateUpper(null)
          .rateSource(
              Text.of(given == null ? "import_rateSource" : "import_givenRateSource", fileName));
    }
    return next.costs(LruCosts.of(costs)).build();
  }

  /** Each value that differs, in words. */
  static List<ImportPreview.UpdatedValue> differences(LruType before, LruType after) {
    return FieldChange.between(
            "lruType", LruTypeService.fieldsOf(before), LruTypeService.fieldsOf(after))
        .stream()
        .map(
            change ->
                new ImportPreview.UpdatedValue(
                    change.label(),
                    shown(change.was(), change.before()),
                    shown(change.is(), change.after())))
        .toList();
  }

  private static boolean hasRate(LruType type, double rate) {
    return type.failureRate() != null && Math.abs(type.failureRate() - rate) <= ROUNDING * rate;
  }

  private static String shown(JsonNode value, String words) {
    return value.isNumber() && value.doubleValue() < 1
        ? Numbers.general(value.doubleValue())
        : words;
  }

  private static Optional<String> text(Map<String, @Nullable Object> values, String column) {
    return Optional.ofNullable((String) values.get(column)).filter(text -> !text.isEmpty());
  }
}
