/**
 * The cheapest maintenance plan that meets every limit.
 *
 * <p>The criterion, the least PSEZ at which the safety and technical indicators hold, is that of S.
 * V. Rahulin, "Development of the method of classification of functional failures of radio
 * electronic navigation systems based on the theory of fuzzy sets". The cost model and the search
 * are Avirel's own; see docs/methods.md and docs/planning.md.
 *
 * <p>{@link Planner} is the entry point. It turns the problem into {@code PlanCriteria}, builds an
 * {@code OptionCostTable} for each independent group of LRU types, and runs a {@code
 * BranchAndBoundSearch} on that table, which prunes with {@code LagrangianBound}s.
 */
@NullMarked
package io.avirel.calc.planning;

import org.jspecify.annotations.NullMarked;
