package io.avirel.fleet.defaults;

import io.avirel.fleet.FleetDocumentService;
import io.avirel.platform.text.Text;
import io.avirel.platform.validation.RefusedException;
import jakarta.inject.Singleton;

/** Stores each fleet's default times and costs. */
@Singleton
public class FleetDefaultsService extends FleetDocumentService<FleetDefaults> {
  FleetDefaultsService() {
    super("defaults", FleetDefaults.class);
  }

  @Override
  protected void check(FleetDefaults defaults) {
    if (defaults.costs().flatRate() != null) {
      throw RefusedException.invalid("costs.flatRate", Text.of("invalid_noDefault"));
    }
    defaults
        .shares()
        .known()
        .forEach(
            (item, share) -> {
              if (!FleetDefaults.mayBeAShare(item)) {
                throw RefusedException.invalid(
                    "shares." + item.field(), Text.of("invalid_noShare"));
              } else if (share > 1) {
                throw RefusedException.invalid(
                    "shares." + item.field(), Text.of("invalid_shareOfPrice"));
              }
            });
  }

  @Override
  protected Object fieldsOf(FleetDefaults defaults) {
    return defaults.fields();
  }
}
