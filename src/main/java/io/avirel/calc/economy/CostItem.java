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
  MODULE_LOCAL_DAYS("moduleLocalDays");

  private final String field;

  CostItem(String field) {
    this.field = field;
  }

  /** The item's name in forms and in the API. */
  public String field() {
    return field;
  }
}
