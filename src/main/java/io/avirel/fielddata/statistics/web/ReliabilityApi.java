package io.avirel.fielddata.statistics.web;

import static jakarta.ws.rs.core.MediaType.APPLICATION_JSON;

import io.avirel.fielddata.statistics.StatisticsService;
import io.avirel.fielddata.statistics.TypeAnalysis;
import io.avirel.fielddata.statistics.TypeAnalysisService;
import io.avirel.fielddata.statistics.TypeStatistics;
import io.avirel.platform.persistence.Slice;
import io.avirel.platform.web.ListParams;
import io.avirel.platform.web.api.Api;
import io.quarkus.security.Authenticated;
import jakarta.inject.Inject;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestPath;

@Path(Api.ROOT + "/reliability")
@Tag(name = "Reliability")
@Produces(APPLICATION_JSON)
@Authenticated
public class ReliabilityApi {
  @Inject StatisticsService statistics;
  @Inject TypeAnalysisService analyses;

  @GET
  @Operation(summary = "Each LRU type's statistics; alerts and drifted rates come first")
  public Slice<TypeStatistics> list(@BeanParam ScopeParams scoped, @BeanParam ListParams params) {
    return params.forApi().page(statistics.matching(scoped.scope(), params.forApi()));
  }

  @GET
  @Path("{id}")
  @Operation(summary = "One LRU type's trend, Weibull fits and rogue units")
  public TypeAnalysis get(@RestPath long id, @BeanParam ScopeParams scoped) {
    return analyses.of(id, scoped.scope());
  }
}
