package io.avirel.fielddata.imports.storing;

import io.avirel.fielddata.cells.UnreadableCellException;
import io.avirel.fielddata.imports.questions.ImportQuestion;
import io.avirel.fielddata.imports.questions.ImportQuestions;
import io.avirel.fielddata.imports.reading.ReadingLog;
import io.avirel.fielddata.kinds.RecordKind;
import io.avirel.platform.persistence.Sql;
import io.avirel.platform.text.Text;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;

/**
 * Asks about each staged row that is almost a stored record: the same but for case, lost zeros, a
 * blank or a day.
 */
final class NearDuplicates {
  private static final String TOPIC = "near";
  private static final String KEEP_STORED = "stored";
  private static final String CORRECTS = "corrected";
  private static final String SEPARATE = "separate";

  private record Resemblance(int row, long storedId, String inFile, String stored) {}

  private NearDuplicates() {}

  /** Without an answer the row is a record of its own. */
  static void settle(Sql sql, RecordKind kind, String resemblance, ReadingLog log) {
    MergeStatements statements = new MergeStatements(kind);
    Map<Integer, Long> keepingStored = new TreeMap<>();
    Map<Integer, Long> correcting = new TreeMap<>();
    Set<Long> claimed = new HashSet<>();
    sql.forEach(
        statements.nearDuplicates(resemblance),
        row -> {
          Resemblance near =
              new Resemblance(
                  row.getInt("source_row"),
                  row.getLong("id"),
                  RecordTableDestination.name(kind, row, "s"),
                  RecordTableDestination.name(kind, row, "r"));
          // One stored record can be only one of the file's rows.
          String answer =
              claimed.contains(near.storedId())
                  ? SEPARATE
                  : ask(near, log.questions().has(TOPIC), log);
          if (!answer.equals(SEPARATE)) {
            claimed.add(near.storedId());
            (answer.equals(CORRECTS) ? correcting : keepingStored).put(near.row(), near.storedId());
          }
        });
    apply(sql, statements.takeStoredKeys(), keepingStored);
    apply(sql, statements.markCorrections(), correcting);
  }

  private static String ask(Resemblance near, boolean isOneOfSeveral, ReadingLog log) {
    log.doubt(UnreadableCellException.Doubt.NEAR_DUPLICATES);
    ImportQuestions questions = log.questions();
    Optional<String> own =
        questions.ask(
            TOPIC,
            Integer.toString(near.row()),
            () -> Text.of("question_near", near.row(), near.inFile(), near.stored()),
            NearDuplicates::options);
    Optional<String> forAll =
        isOneOfSeveral || questions.given("all." + TOPIC).isPresent()
            ? questions.ask(
                "all", TOPIC, () -> Text.of("question_allNear"), NearDuplicates::options)
            : Optional.empty();
    if (own.isEmpty() && forAll.isEmpty()) {
      log.openDoubt(near.row(), "");
    }
    return own.or(() -> forAll).orElse(SEPARATE);
  }

  private static List<ImportQuestion.AnswerChoice> options() {
    return List.of(
        ImportQuestion.AnswerChoice.worded(KEEP_STORED, "importAnswer_sameStored"),
        ImportQuestion.AnswerChoice.worded(CORRECTS, "importAnswer_sameCorrected"),
        ImportQuestion.AnswerChoice.worded(SEPARATE, "importAnswer_separate"));
  }

  private static void apply(Sql sql, String statement, Map<Integer, Long> storedIdsByRow) {
    if (!storedIdsByRow.isEmpty()) {
      sql.update(
          statement,
          storedIdsByRow.keySet().toArray(Integer[]::new),
          storedIdsByRow.values().toArray(Long[]::new));
    }
  }
}
