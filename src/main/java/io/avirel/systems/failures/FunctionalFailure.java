package io.avirel.systems.failures;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.toSet;

import io.avirel.calc.indicators.SituationClass;
import io.avirel.calc.structure.Logic;
import io.avirel.platform.persistence.WithBuilder;
import io.avirel.systems.SystemPart;
import io.avirel.systems.logic.LogicDocument;
import jakarta.persistence.Column;
import jakarta.persistence.Embeddable;
import jakarta.validation.Valid;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Size;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.hibernate.annotations.JdbcTypeCode;
import org.hibernate.type.SqlTypes;
import org.jspecify.annotations.Nullable;

/**
 * A way in which a system fails its function.
 *
 * @param losesFunction false for a failure that leaves the function, such as one lane of two
 * @param when its logic, over the ids of units and conditions; null until that is built
 * @param suggested whether its effects came from the library, so that its class is provisional
 *     until confirmed
 */
@Embeddable
@WithBuilder
public record FunctionalFailure(
    @NotNull Long systemId,
    @NotBlank @Size(max = 200) String name,
    @Nullable @Size(max = 4_000) String description,
    Boolean losesFunction,
    @Nullable @Column(name = "logic") @JdbcTypeCode(SqlTypes.JSON) LogicDocument when,
    @Size(max = 7) @JdbcTypeCode(SqlTypes.JSON) List<@NotNull @Valid Effect> effects,
    boolean suggested)
    implements SystemPart {

  public FunctionalFailure {
    losesFunction = requireNonNullElse(losesFunction, true);
    effects = requireNonNullElse(effects, List.of());
  }

  public Optional<Logic> logic() {
    return Optional.ofNullable(when).map(document -> document.toLogic("when"));
  }

  /** The class of the worst phase. */
  public Optional<SituationClass> worstEffect() {
    return SituationClass.worst(effects.stream().map(Effect::severity));
  }

  public Set<Long> unitIds() {
    return logic().stream()
        .flatMap(logic -> logic.units().stream())
        .map(Long::valueOf)
        .collect(toSet());
  }

  Set<Long> conditionIds() {
    return logic().stream()
        .flatMap(logic -> logic.conditions().stream())
        .map(Long::valueOf)
        .collect(toSet());
  }

  public Set<Long> backupIds() {
    return effects.stream().flatMap(effect -> effect.takenOverBy().stream()).collect(toSet());
  }

  public FunctionalFailure withLogic(@Nullable LogicDocument logic) {
    return FunctionalFailureBuilder.builder(this).when(logic).build();
  }
}
