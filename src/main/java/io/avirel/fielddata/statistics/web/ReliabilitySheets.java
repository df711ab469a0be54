package io.avirel.fielddata.statistics.web;

import io.avirel.calc.life.RateEstimate;
import io.avirel.calc.life.Removals;
import io.avirel.calc.life.Weibull;
import io.avirel.fielddata.statistics.LifeFit;
import io.avirel.fielddata.statistics.TypeAnalysis;
import io.avirel.fielddata.statistics.TypeStatistics;
import io.avirel.platform.text.Text;
import io.avirel.platform.web.sheet.Sheet;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The statistics as tables. */
final class ReliabilitySheets {
  private ReliabilitySheets() {}

  static Sheet types(List<TypeStatistics> types) {
    return Sheet.of(
        "reliability",
        List.of(
            "record_part_number",
            "record_name",
            "field_unitHours",
            "field_removals",
            "field_confirmed",
            "field_noFaultFound",
            "field_pending",
            "field_leftOut",
            "field_removalRate",
            "field_mtbur",
            "field_mtbf",
            "field_noFaultShare",
            "field_noFaultCost",
            "field_rate",
            "field_lower",
            "field_upper",
            "field_confidence",
            "field_rateInUse",
            "trend_alertLevel",
            "field_alert",
            "field_drift",
            "field_foundAtScheduled",
            "field_withheld"),
        types,
        type -> {
          Removals removals = type.removals();
          Optional<RateEstimate> rate = Optional.ofNullable(type.failureRate());
          return Sheet.row(
              type.partNumber(),
              type.name(),
              removals.unitHours(),
              removals.total(),
              removals.confirmed(),
              removals.noFaultFound(),
              removals.pending(),
              type.leftOut(),
              type.removalRate(),
              type.mtbur(),
              type.mtbf(),
              type.noFaultFoundShare(),
              type.noFaultCost(),
              rate.map(RateEstimate::rate).orElse(null),
              rate.map(RateEstimate::lower).orElse(null),
              rate.map(RateEstimate::upper).orElse(null),
              type.confidence(),
              type.rateInUse(),
              type.alert() == null ? null : type.alert().level(),
              type.onAlert(),
              type.drifted(),
              removals.foundAtScheduled(),
              type.withheld());
        });
  }

  static Sheet[] analysis(TypeAnalysis analysis) {
    List<Map.Entry<String, Weibull>> fits = new ArrayList<>();
    Optional.ofNullable(analysis.inService())
        .map(LifeFit::weibull)
        .ifPresent(fit -> fits.add(Map.entry(Text.of("life_inService"), fit)));
    Optional.ofNullable(analysis.entered())
        .map(LifeFit::weibull)
        .ifPresent(fit -> fits.add(Map.entry(Text.of("life_entered"), fit)));
    return new Sheet[] {
      types(List.of(analysis.statistics())),
      Sheet.of(
          "trend",
          List.of(
              "record_month",
              "field_unitHours",
              "field_confirmed",
              "field_noFaultFound",
              "field_pending",
              "field_removalRate",
              "field_foundAtScheduled"),
          analysis.months(),
          line ->
              Sheet.row(
                  line.month(),
                  line.removals().unitHours(),
                  line.removals().confirmed(),
                  line.removals().noFaultFound(),
                  line.removals().pending(),
                  line.rate(),
                  line.removals().foundAtScheduled())),
      Sheet.of(
          "life_fit",
          List.of(
              "life_fit",
              "life_shape",
              "field_lower",
              "field_upper",
              "life_scale",
              "field_lower",
              "field_upper"),
          fits,
          fit ->
              Sheet.row(
                  fit.getKey(),
                  fit.getValue().shape(),
                  fit.getValue().shapeLower(),
                  fit.getValue().shapeUpper(),
                  fit.getValue().scale(),
                  fit.getValue().scaleLower(),
                  fit.getValue().scaleUpper())),
      Sheet.of(
          "rogues",
          List.of("record_serial_number", "rogue_run", "rogue_others", "rogue_chance"),
          analysis.rogues(),
          rogue ->
              Sheet.row(rogue.serialNumber(), rogue.run(), rogue.othersShare(), rogue.chance()))
    };
  }
}
