package io.avirel.fleet.bases;

import io.avirel.calc.indicators.Limits;
import io.avirel.calc.indicators.SituationClass;
import io.avirel.platform.validation.Fraction;
import jakarta.persistence.Embeddable;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Size;
import java.util.Map;

/** A certification basis: each class's limit, as a probability per flight hour. */
@Embeddable
public record CertificationBasis(
    @NotBlank @Size(max = 100) String name,
    @NotNull @Fraction Double minor,
    @NotNull @Fraction Double major,
    @NotNull @Fraction Double hazardous,
    @NotNull @Fraction Double catastrophic) {

  public Limits limits() {
    return new Limits(
        Map.of(
            SituationClass.MINOR,
            minor,
            SituationClass.MAJOR,
            major,
            SituationClass.HAZARDOUS,
            hazardous,
            SituationClass.CATASTROPHIC,
            catastrophic));
  }
}
