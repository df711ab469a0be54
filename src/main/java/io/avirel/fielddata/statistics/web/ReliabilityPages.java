package io.avirel.fielddata.statistics.web;

import static jakarta.ws.rs.core.MediaType.TEXT_HTML;
import static jakarta.ws.rs.core.MediaType.WILDCARD;
import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import io.avirel.fielddata.statistics.Recount;
import io.avirel.fielddata.statistics.StatisticsScope;
import io.avirel.fielddata.statistics.StatisticsService;
import io.avirel.fielddata.statistics.TypeAnalysis;
import io.avirel.fielddata.statistics.TypeAnalysisService;
import io.avirel.fielddata.statistics.TypeStatistics;
import io.avirel.fleet.Fleet;
import io.avirel.fleet.FleetService;
import io.avirel.fleet.lrutypes.LruType;
import io.avirel.fleet.lrutypes.LruTypeService;
import io.avirel.platform.persistence.Slice;
import io.avirel.platform.web.ListParams;
import io.avirel.platform.web.Pager;
import io.avirel.platform.web.form.Option;
import io.avirel.platform.web.sheet.SheetFormat;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import io.quarkus.security.Authenticated;
import jakarta.inject.Inject;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.Response;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.function.ToDoubleFunction;
import org.jboss.resteasy.reactive.RestPath;

@Path("/reliability")
@Produces(TEXT_HTML)
@Authenticated
public class ReliabilityPages {
  private static final int WORST_SHOWN = 5;

  @CheckedTemplate(basePath = "statistics")
  static class Templates {
    static native TemplateInstance reliability(
        StatisticsScope scope,
        List<Option> fleets,
        List<TypeStatistics> types,
        Pager pager,
        List<TypeStatistics> mostRemoved,
        List<TypeStatistics> costliest,
        long leftOut,
        String adoptable);

    static native TemplateInstance type(
        StatisticsScope scope,
        List<Option> fleets,
        LruType type,
        TypeAnalysis analysis,
        TypeStatistics figures);
  }

  @Inject StatisticsService statistics;
  @Inject TypeAnalysisService analyses;
  @Inject FleetService fleets;
  @Inject LruTypeService types;
  @Inject Recount recount;

  @GET
  public TemplateInstance list(@BeanParam ScopeParams scoped, @BeanParam ListParams params) {
    recount.tolerate();
    StatisticsScope scope = scoped.scope();
    Slice<TypeStatistics> slice =
        params.forPage().page(statistics.matching(scope, params.forPage()));
    List<TypeStatistics> all = statistics.all(scope);
    return Templates.reliability(
        scope,
        Option.of(fleets.all(), Fleet::name),
        slice.items(),
        Pager.of("/reliability" + scope.query(), params.forPage(), slice),
        worst(all, type -> (double) type.removals().total()),
        worst(all, type -> requireNonNullElse(type.noFaultCost(), 0.0)),
        all.stream().mapToLong(TypeStatistics::leftOut).sum(),
        slice.items().stream()
            .filter(type -> type.withheld() == null)
            .map(type -> Long.toString(type.lruTypeId()))
            .collect(joining(",")));
  }

  @GET
  @Path("table." + SheetFormat.PATH)
  @Produces(WILDCARD)
  public Response export(
      @RestPath SheetFormat format, @BeanParam ScopeParams scoped, @BeanParam ListParams params) {
    return format.download(
        "reliability",
        ReliabilitySheets.types(statistics.matching(scoped.scope(), params.forPage())));
  }

  @GET
  @Path("{id}")
  public TemplateInstance show(@RestPath long id, @BeanParam ScopeParams scoped) {
    if (statistics.hasCounted(id)) {
      recount.tolerate();
    }
    TypeAnalysis analysis = analyses.of(id, scoped.scope());
    return Templates.type(
        scoped.scope(),
        Option.of(fleets.all(), Fleet::name),
        types.get(id).data(),
        analysis,
        analysis.statistics());
  }

  @GET
  @Path("{id}/tables." + SheetFormat.PATH)
  @Produces(WILDCARD)
  public Response exportType(
      @RestPath long id, @RestPath SheetFormat format, @BeanParam ScopeParams scoped) {
    return format.download(
        "reliability-" + id, ReliabilitySheets.analysis(analyses.of(id, scoped.scope())));
  }

  private static List<TypeStatistics> worst(
      List<TypeStatistics> types, ToDoubleFunction<TypeStatistics> figure) {
    PriorityQueue<TypeStatistics> worst = new PriorityQueue<>(Comparator.comparingDouble(figure));
    for (TypeStatistics type : types) {
      if (figure.applyAsDouble(type)
          > (worst.size() < WORST_SHOWN ? 0 : figure.applyAsDouble(worst.element()))) {
        worst.add(type);
        if (worst.size() > WORST_SHOWN) {
          worst.remove();
        }
      }
    }
    return worst.stream().sorted(Comparator.comparingDouble(figure).reversed()).toList();
  }
}
