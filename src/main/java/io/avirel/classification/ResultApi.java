package io.avirel.classification;

import static jakarta.ws.rs.core.MediaType.APPLICATION_JSON;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import io.avirel.calc.economy.CostPart;
import io.avirel.calc.economy.OperatingCost;
import io.avirel.calc.indicators.SituationClass;
import io.avirel.database.Slice;
import io.avirel.systems.Indicator;
import io.avirel.web.Api;
import io.avirel.web.ListParams;
import io.quarkus.security.Authenticated;
import jakarta.inject.Inject;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

@Path(Api.ROOT + "/systems")
@Tag(name = "Results")
@Produces(APPLICATION_JSON)
@Authenticated
public class ResultApi {
  /** {@code gaps} says what each indicator that is null is waiting for. */
  public record Detail(
      @JsonUnwrapped SystemSummary summary,
      boolean upperBound,
      List<FailureAssessment> failures,
      Map<SituationClass, Double> perFlightAtLeast,
      @Nullable Cost cost,
      List<Spares> spares,
      Map<Indicator, List<Gap>> gaps) {}

  public record Cost(
      double capital,
      double yearly,
      double psez,
      double psezPerFlightHour,
      Map<CostPart, Double> breakdown) {}

  public record Spares(
      long lruTypeId, double removalsPerYear, double pipelineMean, int stock, double fillRate) {}

  @Inject Results results;
  @Inject Summaries summaries;

  @GET
  @Operation(
      summary = "Systems with class, verdict and indicators; what needs attention comes first")
  public Slice<SystemSummary> list(
      @RestQuery @Nullable Long fleetId, @BeanParam ListParams params) {
    return summaries.list(fleetId, null, params.forApi());
  }

  @GET
  @Path("{id}/assessment")
  @Operation(summary = "One system's results in full")
  public Detail assessment(@RestPath long id) {
    Assessment assessment = results.assess(id);
    Efficiency efficiency = assessment.efficiency();
    OperatingCost cost = efficiency.cost();
    List<Spares> spares =
        Stream.ofNullable(efficiency.logistics())
            .flatMap(logistics -> logistics.pools().stream())
            .map(
                pool ->
                    new Spares(
                        pool.lruTypeId(),
                        pool.flow().removalsPerYear(),
                        pool.flow().pool().mean(),
                        pool.spares(),
                        pool.flow().pool().fillRate(pool.spares())))
            .toList();
    return new Detail(
        SystemSummary.of(assessment),
        assessment.model().isUpperBound(),
        assessment.failures(),
        assessment.perFlightAtLeast(),
        cost == null
            ? null
            : new Cost(
                cost.capital(), cost.yearly(), cost.psez(), cost.psezPerFlightHour(), cost.parts()),
        spares,
        new TreeMap<>(efficiency.gaps()));
  }
}
