package io.avirel.calc.economy;

/**
 * What becomes of one removal, on average.
 *
 * @param visits v, the times that the unit comes off an aircraft for this one complaint
 * @param daysAway until the unit is back on the shelf
 * @param moduleDays until its module is
 */
public record Handling(double visits, double cost, double daysAway, double moduleDays) {}
