package io.avirel.calc.economy;

import static io.avirel.calc.economy.CostItem.CHECK_COST;
import static io.avirel.calc.economy.CostItem.LOAN_COST;
import static io.avirel.calc.economy.CostItem.MODULE_LOCAL_COST;
import static io.avirel.calc.economy.CostItem.MODULE_LOCAL_DAYS;
import static io.avirel.calc.economy.CostItem.MODULE_PRICE;
import static io.avirel.calc.economy.CostItem.MODULE_VENDOR_COST;
import static io.avirel.calc.economy.CostItem.NO_FAULT_FEE;
import static io.avirel.calc.economy.CostItem.PRICE;
import static io.avirel.calc.economy.CostItem.REMOVAL_COST;
import static io.avirel.calc.economy.CostItem.SHIPPING_COST;
import static io.avirel.calc.economy.CostItem.SWAP_COST;
import static io.avirel.calc.economy.CostItem.SWAP_DAYS;
import static io.avirel.calc.economy.CostItem.TEST_COST;
import static io.avirel.calc.economy.CostItem.TEST_DAYS;
import static io.avirel.calc.economy.CostItem.VENDOR_DAYS;
import static io.avirel.calc.economy.CostItem.VENDOR_REPAIR_COST;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;

/**
 * Where removed units and their modules are tested and restored. The formulas for their costs and
 * durations are Avirel's own; see docs/methods.md.
 */
public enum Strategy {
  /** Every unit goes to the vendor. */
  VENDOR,
  /** Units are tested at base first, and only the rejected ones go to the vendor. */
  SCREEN,
  /** Modules are swapped at base and go to the vendor. */
  MODULE_SWAP,
  /** Modules are swapped and repaired at base. */
  FULL_REPAIR;

  /** The items that decide how long a unit is away for repair, and so affect availability. */
  public Set<CostItem> turnaroundItems() {
    return switch (this) {
      case VENDOR -> EnumSet.of(VENDOR_DAYS);
      case SCREEN -> EnumSet.of(VENDOR_DAYS, TEST_DAYS);
      case MODULE_SWAP, FULL_REPAIR -> EnumSet.of(TEST_DAYS, SWAP_DAYS);
    };
  }

  /** The items that the cost depends on. */
  public Set<CostItem> costItems() {
    Set<CostItem> items = EnumSet.of(PRICE, REMOVAL_COST, CHECK_COST, LOAN_COST);
    items.addAll(turnaroundItems());
    items.addAll(
        switch (this) {
          case VENDOR -> List.of(SHIPPING_COST, NO_FAULT_FEE, VENDOR_REPAIR_COST);
          case SCREEN -> List.of(TEST_COST, SHIPPING_COST, NO_FAULT_FEE, VENDOR_REPAIR_COST);
          case MODULE_SWAP ->
              List.of(
                  TEST_COST,
                  SWAP_COST,
                  SHIPPING_COST,
                  MODULE_VENDOR_COST,
                  MODULE_PRICE,
                  VENDOR_DAYS);
          case FULL_REPAIR ->
              List.of(TEST_COST, SWAP_COST, MODULE_LOCAL_COST, MODULE_PRICE, MODULE_LOCAL_DAYS);
        });
    return items;
  }

  /** The mean handling of one removal, if the share {@code noFault} of removed units is good. */
  Handling handle(double noFault, Equipment equipment, ToDoubleFunction<CostItem> costs) {
    Function<CostItem, Double> of = costs::applyAsDouble;
    double faulty = 1 - noFault;
    double visits = noFault + faulty / (1 - equipment.falseAccept());
    double wronglyRejected = noFault * equipment.falseReject();
    double rejections = wronglyRejected + faulty;
    double repairs = faulty * of.apply(VENDOR_REPAIR_COST);
    double tests = visits * of.apply(TEST_COST);
    double testDays = visits * of.apply(TEST_DAYS);
    return switch (this) {
      case VENDOR ->
          new Handling(
              1,
              of.apply(SHIPPING_COST) + noFault * of.apply(NO_FAULT_FEE) + repairs,
              of.apply(VENDOR_DAYS),
              0);
      case SCREEN ->
          new Handling(
              visits,
              tests
                  + rejections * of.apply(SHIPPING_COST)
                  + wronglyRejected * of.apply(NO_FAULT_FEE)
                  + repairs,
              testDays + rejections * of.apply(VENDOR_DAYS),
              0);
      case MODULE_SWAP ->
          new Handling(
              visits,
              tests
                  + rejections
                      * (of.apply(SWAP_COST)
                          + of.apply(SHIPPING_COST)
                          + of.apply(MODULE_VENDOR_COST)),
              testDays + rejections * of.apply(SWAP_DAYS),
              rejections * of.apply(VENDOR_DAYS));
      case FULL_REPAIR ->
          new Handling(
              visits,
              tests + rejections * (of.apply(SWAP_COST) + of.apply(MODULE_LOCAL_COST)),
              testDays + rejections * of.apply(SWAP_DAYS),
              rejections * of.apply(MODULE_LOCAL_DAYS));
    };
  }

  /** The routes behind {@link Handling#daysAway}. */
  Turnaround turnaround(double noFault, Equipment equipment, ToDoubleFunction<CostItem> costs) {
    if (this == VENDOR) {
      return new Turnaround(1, 0, costs.applyAsDouble(VENDOR_DAYS));
    }
    double testDays = handle(noFault, equipment, costs).visits() * costs.applyAsDouble(TEST_DAYS);
    return new Turnaround(
        noFault * equipment.falseReject() + 1 - noFault,
        testDays,
        testDays + costs.applyAsDouble(this == SCREEN ? VENDOR_DAYS : SWAP_DAYS));
  }
}
