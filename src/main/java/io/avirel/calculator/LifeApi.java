package io.avirel.calculator;

import static jakarta.ws.rs.core.MediaType.APPLICATION_JSON;
import static java.util.Objects.requireNonNullElse;

import io.avirel.calc.Require;
import io.avirel.calc.life.Life;
import io.avirel.calc.life.RateEstimate;
import io.avirel.calc.life.Weibull;
import io.avirel.platform.web.api.Api;
import io.quarkus.security.Authenticated;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jspecify.annotations.Nullable;

@Path(Api.ROOT + "/calc")
@Tag(name = "Models")
@Produces(APPLICATION_JSON)
@Consumes(APPLICATION_JSON)
@Authenticated
public class LifeApi {
  public record LivesInput(@Nullable Double confidence, @Nullable List<LifeInput> lives) {}

  public record LifeInput(@Nullable Double hours, @Nullable Boolean failed, @Nullable Long count) {
    Life toLife() {
      return new Life(
          Require.present("hours", hours),
          Require.present("failed", failed),
          requireNonNullElse(count, 1L));
    }
  }

  public record LivesOutput(
      long failures,
      double hours,
      double failureRate,
      double failureRateLower,
      double failureRateUpper,
      @Nullable Weibull weibull) {}

  @POST
  @Path("life")
  @Operation(summary = "A failure rate with bounds, and a Weibull fit, from lives with survivors")
  public LivesOutput life(@Nullable LivesInput body) {
    LivesInput input = Require.present("body", body);
    List<Life> lives = RequestLists.convert("lives", input.lives(), LifeInput::toLife);
    Require.size("lives", lives, 1, 100_000);
    double confidence = requireNonNullElse(input.confidence(), RateEstimate.USUAL_CONFIDENCE);
    RateEstimate rate =
        RateEstimate.of((double) Life.failures(lives), Life.totalHours(lives), confidence);
    return new LivesOutput(
        Life.failures(lives),
        Life.totalHours(lives),
        rate.rate(),
        rate.lower(),
        rate.upper(),
        Weibull.fit(lives, confidence).orElse(null));
  }
}
