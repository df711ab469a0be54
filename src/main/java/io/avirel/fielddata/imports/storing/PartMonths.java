package io.avirel.fielddata.imports.storing;

import io.avirel.fielddata.cells.UnreadableCellException;
import io.avirel.fielddata.imports.questions.ImportQuestion;
import io.avirel.fielddata.imports.questions.ImportQuestions;
import io.avirel.fielddata.imports.reading.ReadingLog;
import io.avirel.fielddata.kinds.RecordKind;
import io.avirel.platform.persistence.Sql;
import io.avirel.platform.text.Numbers;
import io.avirel.platform.text.Text;
import java.util.List;
import java.util.Optional;

/** Asks what to do where some days' flying meets a month that is stored already. */
final class PartMonths {
  private static final String MEETS_STORED =
      "s.part_of_month and r.aircraft_id = s.aircraft_id and r.month = s.month and abs(r.flight_hours - s.flight_hours) > 1e-6";
  private static final String ADD = "add";
  private static final String REPLACE = "replace";

  private record Clash(
      int row, long count, String registration, String month, double stored, double inFile) {}

  private PartMonths() {}

  /** Days of one month may have been written under two spellings of their aircraft. */
  static void joinRespelt(Sql sql) {
    sql.update(
        """
   with taken as (
     delete from staged where (aircraft_id, month) in (
       select aircraft_id, month from staged group by 1, 2 having count(*) > 1 and bool_and(part_of_month))
     returning *)
   insert into staged (aircraft_id, month, flight_hours, flights, source_row, part_of_month)
   select aircraft_id, month, sum(flight_hours), sum(flights), min(source_row), true from taken group by 1, 2
   """);
  }

  static void settle(Sql sql, ReadingLog log) {
    Optional<Clash> first =
        sql.first(
            "select source_row, count(*) over () as clashes, registration, to_char(r.month, 'YYYY-MM') as month, r.flight_hours as stored, s.flight_hours as in_file from staged s join utilisation r on "
                + MEETS_STORED
                + " join aircraft a on a.id = r.aircraft_id order by source_row limit 1",
            row ->
                new Clash(
                    row.getInt("source_row"),
                    row.getLong("clashes"),
                    row.getString("registration"),
                    row.getString("month"),
                    row.getDouble("stored"),
                    row.getDouble("in_file")));
    first.ifPresent(
        clash -> {
          Object[] details = {
            clash.count(),
            clash.registration(),
            clash.month(),
            Numbers.general(clash.stored()),
            Numbers.general(clash.inFile())
          };
          switch (log.questions()
              .ask(
                  "months",
                  "stored",
                  () -> Text.of("question_partMonth", details),
                  PartMonths::options)
              .orElse("")) {
            case REPLACE -> {}
            case ADD -> add(sql, log);
            case ImportQuestions.SKIP ->
                log.leftOut(
                    sql.update("delete from staged s using utilisation r where " + MEETS_STORED));
            default ->
                log.problem(
                    clash.row(),
                    "month",
                    new UnreadableCellException("question_partMonth", details));
          }
        });
  }

  private static void add(Sql sql, ReadingLog log) {
    sql.update(
        "update staged s set flight_hours = r.flight_hours + s.flight_hours, flights = r.flights + s.flights from utilisation r where s.part_of_month and r.aircraft_id = s.aircraft_id and r.month = s.month");
    sql.forEach(
        "select source_row, flight_hours from staged where flight_hours > ?",
        row ->
            log.problem(
                row.getInt("source_row"),
                "flight_hours",
                new UnreadableCellException(
                    "file_monthTooLong", Numbers.general(row.getDouble("flight_hours")))),
        RecordKind.UTILISATION.column("flight_hours").most());
  }

  private static List<ImportQuestion.AnswerChoice> options() {
    return List.of(
        ImportQuestion.AnswerChoice.worded(ImportQuestions.SKIP, "importAnswer_keepMonths"),
        ImportQuestion.AnswerChoice.worded(ADD, "importAnswer_addDays"),
        ImportQuestion.AnswerChoice.worded(REPLACE, "importAnswer_replaceMonths"));
  }
}
