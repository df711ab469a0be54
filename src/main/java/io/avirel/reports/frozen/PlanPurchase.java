package io.avirel.reports.frozen;

import static java.util.Objects.requireNonNullElse;

import io.avirel.platform.text.Money;
import io.avirel.platform.text.Text;
import io.avirel.systems.plans.MaintenancePlan;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * What a system's plan asks to be bought.
 *
 * @param equipment the price of an adopted plan's test equipment; 0 if it needs none
 */
public record PlanPurchase(long systemId, String system, List<StockLine> spares, double equipment) {
  /** Empty unless the plan was adopted, or plans more spares than are known to be held. */
  public static Optional<PlanPurchase> of(SystemSection section) {
    MaintenancePlan plan = section.inputs().plan();
    boolean adopted = plan.adoptedFrom() != null;
    List<StockLine> spares =
        section.stock().stream()
            .filter(line -> line.toBuy() > 0 && (adopted || line.held() != null))
            .toList();
    double equipment = adopted ? requireNonNullElse(plan.bench().capital(), 0.0) : 0;
    return spares.isEmpty() && equipment == 0
        ? Optional.empty()
        : Optional.of(
            new PlanPurchase(section.inputs().id(), section.summary().name(), spares, equipment));
  }

  String words() {
    List<String> parts = new ArrayList<>();
    for (StockLine line : spares) {
      parts.add(
          Text.of(
              line.held() == null ? "purchase_sparesAtMost" : "purchase_spares",
              line.toBuy(),
              line.partNumber(),
              line.price() == null
                  ? Text.of("missing")
                  : Money.written(line.toBuy() * line.price())));
    }
    if (equipment > 0) {
      parts.add(Text.of("purchase_equipment", Money.written(equipment)));
    }
    return String.join("; ", parts) + ".";
  }
}
