package io.avirel.fleet.defaults;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.avirel.calc.economy.CostItem;
import io.avirel.fleet.lrutypes.LruCosts;
import io.avirel.fleet.lrutypes.LruType;
import io.avirel.fleet.lrutypes.LruTypeBuilder;
import io.avirel.platform.persistence.StoredJson;
import io.avirel.platform.validation.TimeSpan;
import jakarta.validation.Valid;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The times and costs that a fleet's results use where an LRU type has none. They are never written
 * into a type, which other fleets share.
 *
 * @param shares costs as shares of a type's price. Where the price is known, they come before
 *     {@code costs}.
 */
public record FleetDefaults(
    @Nullable @TimeSpan Double replaceHours,
    @Nullable @TimeSpan Double loanHours,
    @Valid LruCosts costs,
    @Valid LruCosts shares) {

  public static final FleetDefaults NONE =
      new FleetDefaults(null, null, LruCosts.of(Map.of()), LruCosts.of(Map.of()));

  public FleetDefaults {
    costs = requireNonNullElse(costs, LruCosts.of(Map.of()));
    shares = requireNonNullElse(shares, LruCosts.of(Map.of()));
  }

  /** A flat rate is a contract for one type, so it has no default. */
  public static List<CostItem> items() {
    return Stream.of(CostItem.values()).filter(item -> item != CostItem.FLAT_RATE).toList();
  }

  public static boolean mayBeAShare(CostItem item) {
    return item.isMoney() && item != CostItem.PRICE && item != CostItem.FLAT_RATE;
  }

  /** The type with these in place of what it lacks. */
  public LruType appliedTo(LruType type) {
    Map<CostItem, Double> amounts = costs.known();
    // Parts lists write 0 for a price that is not known, which must not make repairs free.
    Stream.of(type.costs().price(), costs.price())
        .filter(price -> price != null && price > 0)
        .findFirst()
        .ifPresent(
            price -> shares.known().forEach((item, share) -> amounts.put(item, share * price)));
    amounts.putAll(type.costs().known());
    return LruTypeBuilder.builder(type)
        .replaceHours(type.replaceHours() == null ? replaceHours : type.replaceHours())
        .loanHours(type.loanHours() == null ? loanHours : type.loanHours())
        .costs(LruCosts.of(amounts))
        .build();
  }

  /** With each cost as a field of its own, for the history and for comparisons. */
  public ObjectNode fields() {
    ObjectNode fields = StoredJson.tree(this, ObjectNode.class).retain("replaceHours", "loanHours");
    costs.known().forEach((item, amount) -> fields.put("costs." + item.field(), amount));
    shares.known().forEach((item, share) -> fields.put("shares." + item.field(), share));
    return fields;
  }
}
