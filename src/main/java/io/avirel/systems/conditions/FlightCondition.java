package io.avirel.systems.conditions;

import io.avirel.platform.validation.Fraction;
import io.avirel.systems.SystemPart;
import jakarta.persistence.Embeddable;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Size;

/** Something outside the system, such as icing, with its probability per flight. */
@Embeddable
public record FlightCondition(
    @NotNull Long systemId,
    @NotBlank @Size(max = 100) String name,
    @NotNull @Fraction Double probability,
    @NotBlank @Size(max = 500) String source)
    implements SystemPart {}
