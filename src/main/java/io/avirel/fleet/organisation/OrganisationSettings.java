package io.avirel.fleet.organisation;

import jakarta.persistence.Embeddable;
import jakarta.validation.constraints.Pattern;
import jakarta.validation.constraints.Size;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * What all fleets share. There is one currency, since they share their LRU types and so the prices.
 *
 * @param currency an ISO 4217 code. It labels sums, and converts none.
 */
@Embeddable
public record OrganisationSettings(
    @Nullable @Size(max = 200) String name,
    @Nullable @Pattern(regexp = "[A-Z]{3}", message = "invalid_currency") String currency) {

  public OrganisationSettings {
    currency = currency == null ? null : currency.toUpperCase(Locale.ROOT);
  }
}
