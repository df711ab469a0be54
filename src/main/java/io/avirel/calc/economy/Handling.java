package io.avirel.calc.economy;

/**
 * The mean cost and duration of dealing with one removal.
 *
 * @param visits v, how often the unit is removed for one complaint; above 1 if the test bench
 *     sometimes passes a faulty unit
 * @param daysAway the days until the unit is back on the shelf
 * @param moduleDays the days until its module is back on the shelf
 */
public record Handling(double visits, double cost, double daysAway, double moduleDays) {}
