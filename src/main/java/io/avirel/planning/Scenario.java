package io.avirel.planning;

import static java.util.Objects.requireNonNullElse;

import io.avirel.calc.planning.PlanningProblem;
import io.avirel.platform.validation.Fraction;
import io.avirel.systems.Indicator;
import jakarta.persistence.Embeddable;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotEmpty;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Size;
import java.util.List;
import org.hibernate.annotations.JdbcTypeCode;
import org.hibernate.type.SqlTypes;
import org.jspecify.annotations.Nullable;

/**
 * A question to the search. Each floor holds for the systems that its indicator governs.
 *
 * @param aircraft a fleet size to suppose; null for the real one
 */
@Embeddable
public record Scenario(
    @NotNull Long fleetId,
    @NotBlank @Size(max = 200) String name,
    @NotEmpty @Size(max = 100) @JdbcTypeCode(SqlTypes.JSON) List<@NotNull Long> systemIds,
    @Nullable @Min(1) @Max(10_000) Integer aircraft,
    @Min(0) @Max(PlanningProblem.MAX_SPARES) Integer maxSpares,
    @Nullable @Fraction Double minRe,
    @Nullable @Fraction Double minKg,
    @Nullable @Fraction Double minKog,
    @Nullable @Fraction Double minKtv) {
  public static final int USUAL_MAX_SPARES = 30;

  public Scenario {
    maxSpares = requireNonNullElse(maxSpares, USUAL_MAX_SPARES);
  }

  public @Nullable Double floorOf(Indicator indicator) {
    return switch (indicator) {
      case PSEZ -> null;
      case RE -> minRe;
      case KG -> minKg;
      case KOG -> minKog;
      case KTV -> minKtv;
    };
  }
}
