package io.avirel.reports.export;

import com.fasterxml.jackson.databind.JsonNode;
import io.avirel.assessment.FailureAssessment;
import io.avirel.assessment.decisions.Classification;
import io.avirel.assessment.probability.FailureProbability;
import io.avirel.assessment.summaries.FleetColumns;
import io.avirel.platform.text.Text;
import io.avirel.platform.web.sheet.Sheet;
import io.avirel.reports.Report;
import io.avirel.reports.Signature;
import io.avirel.reports.frozen.ReportContents;
import io.avirel.reports.frozen.ReportOverview;
import io.avirel.reports.frozen.SystemSection;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A report as a workbook, with its figures as numbers. */
final class ReportSheets {
  private ReportSheets() {}

  static Sheet[] of(Report report, ReportContents contents) {
    ReportOverview overview = contents.overview();
    return new Sheet[] {
      sheet(
          "report",
          Stream.of(
              Sheet.row(Text.of("report_title"), report.name()),
                  Sheet.row(Text.of("report_status"), report.status()),
              Sheet.row(Text.of("report_fleetId"), overview.fleet().name()),
                  Sheet.row(Text.of("basis"), overview.basis().name()),
              Sheet.row(Text.of("report_submittedBy"), words(report.submitted())),
                  Sheet.row(Text.of("report_decidedBy"), words(report.decided())),
              Sheet.row(Text.of("report_totalPsez"), overview.psez()),
                  Sheet.row(Text.of("report_software"), overview.software()),
              Sheet.row(Text.of("report_digest"), report.digest()),
                  Sheet.row(Text.of("app"), Text.of("notCertified"))),
          "history_field",
          "report_value"),
      FleetColumns.sheet(overview.systems()),
      sheet(
          "failures",
          contents.systems().stream()
              .flatMap(
                  system ->
                      system.results().failures().stream()
                          .map(failure -> failureRow(system, failure))),
          "system",
          "failure",
          "class",
          "decision_proposed",
          "status",
          "decision_reason",
          "verdict",
          "perFlightHour",
          "limitPerFlightHour",
          "margin",
          "perFlight",
          "worstFlight",
          "openFindings"),
      sheet(
          "cutSets",
          contents.systems().stream()
              .flatMap(
                  system ->
                      system.results().failures().stream()
                          .flatMap(
                              failure ->
                                  Stream.ofNullable(failure.cutSets())
                                      .flatMap(sets -> sets.leading().stream())
                                      .map(
                                          set ->
                                              Sheet.row(
                                                  system.summary().name(),
                                                  failure.name(),
                                                  String.join(" + ", set.events()),
                                                  set.probability())))),
          "system",
          "failure",
          "cutSets_events",
          "cutSets_probability"),
      sheet(
          "units",
          contents.systems().stream()
              .flatMap(
                  system ->
                      system.inputs().elements().units().stream()
                          .map(
                              unit ->
                                  Sheet.row(
                                      system.summary().name(),
                                      unit.name(),
                                      unit.type().partNumber(),
                                      unit.type().failureRate(),
                                      unit.type().rateSource(),
                                      unit.unit().checkEveryFlights(),
                                      unit.unit().deferralHoursIn(system.inputs().fleet())))),
          "system",
          "unit",
          "lruType_partNumber",
          "lruType_failureRate",
          "lruType_rateSource",
          "unit_checkEveryFlights",
          "unit_deferralHours"),
      sheet(
          "report_changes",
          overview.changes().stream()
              .flatMap(
                  change ->
                      change.inputs().stream()
                          .map(
                              input ->
                                  Sheet.row(
                                      change.system().name(),
                                      input.name(),
                                      input.difference().label(),
                                      value(input.difference().was(), input.difference().before()),
                                      value(input.difference().is(), input.difference().after()),
                                      input.cause()))),
          "system",
          "record",
          "history_field",
          "history_before",
          "history_after",
          "report_cause"),
      sheet(
          "analyses",
          overview.analyses().stream()
              .flatMap(
                  part ->
                      part.answer().words().stream()
                          .map(sentence -> Sheet.row(part.analysis().name(), sentence.message()))),
          "analysis_name",
          "analysis_answer")
    };
  }

  private static List<@Nullable Object> failureRow(
      SystemSection system, FailureAssessment failure) {
    Classification grade = failure.classification();
    Optional<FailureProbability> likelihood = Optional.ofNullable(failure.likelihood());
    return Sheet.row(
        system.summary().name(),
        failure.name(),
        grade.severity(),
        grade.proposed(),
        grade.standing(),
        grade.decision() == null ? null : grade.decision().reason(),
        failure.verdict(),
        likelihood.map(FailureProbability::perFlightHour).orElse(null),
        failure.limit(),
        failure.margin(),
        likelihood.map(FailureProbability::perFlight).orElse(null),
        likelihood.map(FailureProbability::worstFlight).orElse(null),
        failure.openFindings());
  }

  private static Object value(JsonNode value, String words) {
    return value.isNumber() ? value.doubleValue() : words;
  }

  private static @Nullable String words(@Nullable Signature signature) {
    return signature == null ? null : signature.name() + ", " + Text.moment(signature.at());
  }

  private static Sheet sheet(
      String nameKey, Stream<List<@Nullable Object>> rows, String... headerKeys) {
    return new Sheet(Text.of(nameKey), Stream.of(headerKeys).map(Text::of).toList(), rows);
  }
}
