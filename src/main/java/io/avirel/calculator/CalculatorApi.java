package io.avirel.calculator;

import static jakarta.ws.rs.core.MediaType.APPLICATION_JSON;

import io.avirel.calc.Require;
import io.avirel.calc.economy.Pool;
import io.avirel.platform.web.api.Api;
import io.quarkus.security.Authenticated;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jspecify.annotations.Nullable;

@Path(Api.ROOT + "/calc")
@Tag(name = "Models", description = "One model for each route; nothing is stored")
@Produces(APPLICATION_JSON)
@Consumes(APPLICATION_JSON)
@Authenticated
public class CalculatorApi {
  public record SparesInput(
      @Nullable Double removalsPerYear,
      @Nullable Double turnaroundDays,
      @Nullable Double protection) {}

  public record SparesOutput(
      double pipelineMean, int stock, double protection, double fillRate, double backorders) {}

  @POST
  @Path("system")
  @Operation(summary = "A system's failure probabilities and indicators")
  public SystemOutput system(@Nullable SystemInput input) {
    return SystemOutput.of(Require.present("body", input));
  }

  @POST
  @Path("spares")
  @Operation(summary = "The least stock that reaches a protection level")
  public SparesOutput spares(@Nullable SparesInput body) {
    SparesInput input = Require.present("body", body);
    Pool pool =
        Pool.of(
            Require.present("removalsPerYear", input.removalsPerYear()),
            Require.present("turnaroundDays", input.turnaroundDays()));
    int stock = pool.stockFor(Require.present("protection", input.protection()));
    return new SparesOutput(
        pool.mean(), stock, pool.protection(stock), pool.fillRate(stock), pool.backorders(stock));
  }

  @POST
  @Path("cost")
  @Operation(summary = "PSEZ of one maintenance plan")
  public CostOutput cost(@Nullable CostInput input) {
    return CostOutput.of(Require.present("body", input));
  }
}
