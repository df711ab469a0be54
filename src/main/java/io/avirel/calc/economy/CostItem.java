package io.avirel.calc.economy;

/** A price or a duration of an LRU type. Money is in one currency throughout. */
public enum CostItem {
  PRICE("price"),
  REMOVAL_COST("removalCost"),
  CHECK_COST("checkCost"),
  LOAN_COST("loanCost"),
  SHIPPING_COST("shippingCost"),
  NO_FAULT_FEE("noFaultFee"),
  VENDOR_REPAIR_COST("vendorRepairCost"),
  VENDOR_DAYS("vendorDays"),
  TEST_COST("testCost"),
  TEST_DAYS("testDays"),
  SWAP_COST("swapCost"),
  SWAP_DAYS("swapDays"),
  MODULE_PRICE("modulePrice"),
  MODULE_VENDOR_COST("moduleVendorCost"),
  MODULE_LOCAL_COST("moduleLocalCost"),
  MODULE_LOCAL_DAYS("moduleLocalDays"),
  /**
   * For each flight hour of each unit. Above 0, a pool's provider holds the spares and pays for the
   * repairs.
   */
  FLAT_RATE("flatRate");

  private final String field;

  CostItem(String field) {
    this.field = field;
  }

  /** The item's name in forms and in the API. */
  public String field() {
    return field;
  }

  /** False for a duration. */
  public boolean isMoney() {
    return this != VENDOR_DAYS
        && this != TEST_DAYS
        && this != SWAP_DAYS
        && this != MODULE_LOCAL_DAYS;
  }
}
