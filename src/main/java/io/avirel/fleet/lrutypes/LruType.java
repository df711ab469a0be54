package io.avirel.fleet.lrutypes;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.toMap;

import io.avirel.calc.indicators.Unit;
import io.avirel.calc.life.RateEstimate;
import io.avirel.platform.persistence.WithBuilder;
import io.avirel.platform.validation.Amount;
import io.avirel.platform.validation.Fraction;
import io.avirel.platform.validation.TimeSpan;
import jakarta.persistence.Embeddable;
import jakarta.validation.Valid;
import jakarta.validation.constraints.DecimalMax;
import jakarta.validation.constraints.DecimalMin;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Pattern;
import jakarta.validation.constraints.Size;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.hibernate.annotations.JdbcTypeCode;
import org.hibernate.type.SqlTypes;
import org.jspecify.annotations.Nullable;

/**
 * A part number, with how it fails, how well it is checked and what it costs. Null means unknown,
 * and keeps whatever depends on it from being computed.
 *
 * @param alternatePartNumbers other numbers whose removals and units count as this type's
 * @param quantityPerAircraft holds in each fleet that has the type and no quantity of its own for
 *     it
 * @param failureRate λ, per flight hour
 * @param failureRateUpper λ's upper confidence bound
 * @param falseRemovalRate ν, per flight hour
 * @param falseAlarm α
 * @param missedFailure β
 * @param placeholderShares whether the modes' shares are guesses that no data supports yet
 * @param deferredMode the mode in which its deferred units fly, unless a unit names its own
 */
@Embeddable
@WithBuilder
public record LruType(
    @NotBlank @Size(max = 60) String partNumber,
    @NotBlank @Size(max = 200) String name,
    @Nullable @Pattern(regexp = AtaCodes.FORMAT, message = "invalid_ataCode") String ataCode,
    @Nullable @Size(max = 200) String manufacturer,
    @Size(max = 20) @JdbcTypeCode(SqlTypes.JSON)
        List<@NotBlank @Size(max = 60) String> alternatePartNumbers,
    @Nullable @Min(1) @Max(LruType.MAX_QUANTITY) Integer quantityPerAircraft,
    @Nullable @DecimalMin("1") @Amount Double makersMtbf,
    @Nullable @DecimalMin("1") @Amount Double guaranteedMtbur,
    @Nullable @Fraction Double failureRate,
    @Nullable @Fraction Double failureRateLower,
    @Nullable @Fraction Double failureRateUpper,
    @Nullable @Size(max = 500) String rateSource,
    @Fraction Double falseRemovalRate,
    @Fraction Double falseAlarm,
    @DecimalMin("0") @DecimalMax(value = "1", inclusive = false) Double missedFailure,
    @Size(max = Unit.MAX_MODES) @JdbcTypeCode(SqlTypes.JSON) List<@NotNull @Valid Mode> modes,
    boolean placeholderShares,
    @Nullable @Size(max = 60) String deferredMode,
    @Nullable @TimeSpan Double replaceHours,
    @Nullable @TimeSpan Double loanHours,
    @TimeSpan Double checkHours,
    @Valid @JdbcTypeCode(SqlTypes.JSON) LruCosts costs) {

  public static final int MAX_QUANTITY = 1_000;

  /** A way of failing, and its share of all failures. */
  public record Mode(@NotBlank @Size(max = 60) String name, @NotNull @Fraction Double share) {}

  public LruType {
    ataCode = ataCode == null ? null : AtaCodes.plain(ataCode);
    falseRemovalRate = requireNonNullElse(falseRemovalRate, 0.0);
    falseAlarm = requireNonNullElse(falseAlarm, 0.0);
    missedFailure = requireNonNullElse(missedFailure, 0.0);
    checkHours = requireNonNullElse(checkHours, 0.0);
    alternatePartNumbers = requireNonNullElse(alternatePartNumbers, List.of());
    modes = requireNonNullElse(modes, List.of());
    costs = requireNonNullElse(costs, LruCosts.of(Map.of()));
  }

  /** The same type with rates from its field record. */
  public LruType withRates(
      RateEstimate rate, String source, double falseRemovals, double falseAlarms) {
    return LruTypeBuilder.builder(this)
        .failureRate(rate.rate())
        .failureRateLower(rate.lower())
        .failureRateUpper(rate.upper())
        .rateSource(source)
        .falseRemovalRate(falseRemovals)
        .falseAlarm(falseAlarms)
        .build();
  }

  public String title() {
    return partNumber + " · " + name;
  }

  public List<String> modeNames() {
    return modes.stream().map(Mode::name).toList();
  }

  public Map<String, Double> modeShares() {
    return modes.stream().collect(toMap(Mode::name, Mode::share, Double::sum, LinkedHashMap::new));
  }
}
