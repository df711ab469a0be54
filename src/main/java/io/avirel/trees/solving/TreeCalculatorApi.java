package io.avirel.trees.solving;

import static jakarta.ws.rs.core.MediaType.APPLICATION_JSON;
import static jakarta.ws.rs.core.MediaType.WILDCARD;
import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.annotation.JsonInclude;
import io.avirel.calc.Require;
import io.avirel.calc.structure.Solution;
import io.avirel.openpsa.FaultTree;
import io.avirel.openpsa.OpenPsaFile;
import io.avirel.openpsa.OpenPsaReader;
import io.avirel.platform.web.api.Api;
import io.quarkus.security.Authenticated;
import jakarta.inject.Inject;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import java.math.BigInteger;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

@Path(Api.ROOT + "/calc")
@Tag(name = "Fault trees")
@Produces(APPLICATION_JSON)
@Authenticated
public class TreeCalculatorApi {
  public static final String USUAL_HOURS = "8760";

  /** {@code minimalCutSets} is their count, if it was asked for. */
  public record TreeOutput(
      String topGate,
      double probability,
      @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable BigInteger minimalCutSets,
      @JsonInclude(JsonInclude.Include.NON_EMPTY) List<String> otherTopGates) {}

  @Inject BoundedSolver solver;

  @POST
  @Path("fault-tree")
  @Consumes(WILDCARD)
  @Operation(summary = "The exact probability of an Open-PSA fault tree; the body is its XML")
  public TreeOutput calculate(
      @RestQuery @DefaultValue(USUAL_HOURS) String missionHours,
      @RestQuery boolean cutSets,
      @RestQuery @Nullable String topGate,
      byte @Nullable [] xml) {
    double hours =
        Require.amount(
            "missionHours",
            missionHours.matches("\\d+(\\.\\d*)?([eE][-+]?\\d+)?")
                ? Double.parseDouble(missionHours)
                : Double.NaN);
    return solver.run(
        allowance -> {
          FaultTree tree =
              OpenPsaReader.read(
                  List.of(new OpenPsaFile("", requireNonNullElse(xml, new byte[0]))),
                  hours,
                  topGate);
          Solution solution = tree.solve(allowance);
          return new TreeOutput(
              tree.top().name(),
              solution.probability(),
              cutSets ? solution.cutSets(0).count() : null,
              tree.otherTops());
        });
  }
}
