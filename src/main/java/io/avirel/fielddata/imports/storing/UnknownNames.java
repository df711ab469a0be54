package io.avirel.fielddata.imports.storing;

import static java.util.Objects.requireNonNull;

import io.avirel.fielddata.cells.Keywords;
import io.avirel.fielddata.cells.RecordColumn;
import io.avirel.fielddata.cells.UnreadableCellException;
import io.avirel.fielddata.imports.files.TableFile;
import io.avirel.fielddata.imports.questions.ImportQuestion;
import io.avirel.fielddata.imports.questions.ImportQuestions;
import io.avirel.fielddata.imports.reading.ReadingLog;
import io.avirel.fielddata.records.SqlValues;
import io.avirel.platform.text.Text;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Asks about each aircraft, part number or fleet that a file names and the database lacks. It can
 * be matched to a stored one, created, or left out. One that is to be created has a stand-in id,
 * below 0, until {@link NamedRecords} has created it.
 */
public final class UnknownNames {
  /** Stands for a name whose rows the user leaves out. */
  public static final Object SKIPPED = new Object();

  static final String CREATE = "create";
  static final String ALTERNATE = "alternate:";
  private static final String MATCH = "is:";
  private static final String KEEP = "keep";
  private static final int MOST_SUGGESTED = 5;
  private static final int MAX_CREATED = 25_000;

  /**
   * A name that the import must add to the database. {@code id} is its stand-in, or that of the
   * type whose alternate it becomes.
   */
  record NewName(RecordColumn column, String name, String answer, long id) {}

  private final SqlValues stored;
  private final List<String> fleets;
  private final ReadingLog log;
  private final Map<List<Object>, NewName> newNames = new LinkedHashMap<>();
  private final Map<String, String> renamedInRow = new HashMap<>();

  UnknownNames(SqlValues stored, List<String> fleets, ReadingLog log) {
    this.stored = stored;
    this.fleets = fleets;
    this.log = log;
  }

  /**
   * The value as the database holds it, or {@link #SKIPPED}.
   *
   * @throws UnreadableCellException for an unknown name that has no answer
   */
  public @Nullable Object toSql(int row, RecordColumn column, @Nullable Object value) {
    renamedInRow.remove(column.name());
    if (column.name().equals("fleet") && value instanceof String name) {
      return takenAs(column, fleetNamed(row, name));
    }
    try {
      return stored.toSql(column, value);
    } catch (UnreadableCellException unknown) {
      String name = String.valueOf(value);
      String answer = ask(column, name).orElseThrow(() -> unknown);
      if (answer.equals(ImportQuestions.SKIP)) {
        return SKIPPED;
      } else if (answer.startsWith(MATCH)) {
        return stored.toSql(column, takenAs(column, answer.substring(MATCH.length())));
      } else if (newNames.size() > MAX_CREATED) {
        throw TableFile.unreadable("file_tooLong", MAX_CREATED);
      }
      long id =
          answer.startsWith(ALTERNATE)
              ? (Long)
                  requireNonNull(
                      stored.toSql(column, takenAs(column, answer.substring(ALTERNATE.length()))))
              : -1L - newNames.size();
      return newNames
          .computeIfAbsent(
              List.of(column.name(), name.toUpperCase(Locale.ROOT)),
              unused -> new NewName(column, name, answer, id))
          .id();
    }
  }

  /**
   * A row just given to {@link #toSql}, with the names that the answers put in place of its own.
   */
  public Map<String, @Nullable Object> asAnswered(Map<String, @Nullable Object> row) {
    Map<String, @Nullable Object> answered = new LinkedHashMap<>(row);
    answered.putAll(renamedInRow);
    return answered;
  }

  private String takenAs(RecordColumn column, String storedName) {
    renamedInRow.put(column.name(), storedName);
    return storedName;
  }

  Collection<NewName> newNames() {
    return newNames.values();
  }

  private Optional<String> ask(RecordColumn column, String name) {
    ImportQuestions questions = log.questions();
    boolean isAircraft = column.type() == RecordColumn.ColumnType.AIRCRAFT;
    Optional<String> forAll =
        questions.ask(
            "all",
            column.name(),
            () -> Text.of(isAircraft ? "question_allAircraft" : "question_allParts"),
            () -> usualOptions(isAircraft).toList());
    return questions
        .ask(
            ImportQuestions.VALUE + "." + column.name(),
            name.toUpperCase(Locale.ROOT),
            () -> Text.of(isAircraft ? "question_aircraft" : "question_part", name),
            () -> Stream.concat(suggestions(column, name), usualOptions(isAircraft)).toList())
        .or(() -> forAll);
  }

  private Stream<ImportQuestion.AnswerChoice> usualOptions(boolean isAircraft) {
    Stream<ImportQuestion.AnswerChoice> creating =
        isAircraft
            ? fleets.stream()
                .map(
                    fleet ->
                        ImportQuestion.AnswerChoice.worded(
                            CREATE + ":" + fleet, "importAnswer_createAircraft", fleet))
            : Stream.of(ImportQuestion.AnswerChoice.worded(CREATE, "importAnswer_createType"));
    return Stream.concat(Stream.of(ImportQuestions.skipping()), creating);
  }

  /**
   * Names that are spelt almost alike, registrations that end so, and part numbers that start
   * alike.
   */
  private Stream<ImportQuestion.AnswerChoice> suggestions(RecordColumn column, String name) {
    String sought = Keywords.plainCode(name);
    boolean isAircraft = column.type() == RecordColumn.ColumnType.AIRCRAFT;
    String start =
        sought.substring(0, Math.min(sought.length(), Math.max(4, sought.length() * 2 / 3)));
    List<ImportQuestion.AnswerChoice> same = new ArrayList<>();
    List<ImportQuestion.AnswerChoice> related = new ArrayList<>();
    for (String known : new TreeSet<>(stored.known(column.type()).keySet())) {
      String other = Keywords.plainCode(known);
      if (other.equals(sought) || (isAircraft && sought.length() > 1 && other.endsWith(sought))) {
        same.add(ImportQuestion.AnswerChoice.worded(MATCH + known, "importAnswer_is", known));
      } else if (!isAircraft && other.startsWith(start)) {
        related.add(
            ImportQuestion.AnswerChoice.worded(ALTERNATE + known, "importAnswer_alternate", known));
      }
    }
    return Stream.concat(same.stream(), related.stream()).limit(MOST_SUGGESTED);
  }

  /** A record may name a fleet that is still to be entered, so this is only a doubt. */
  private String fleetNamed(int row, String name) {
    if (fleets.isEmpty() || fleets.stream().anyMatch(name::equalsIgnoreCase)) {
      return name;
    }
    ImportQuestions questions = log.questions();
    Optional<String> forAll =
        questions.ask(
            "all",
            "fleet",
            () -> Text.of("question_allFleets"),
            () -> fleetOptions("importAnswer_allBelong"));
    Optional<String> answer =
        questions
            .ask(
                ImportQuestions.VALUE + ".fleet",
                name.toUpperCase(Locale.ROOT),
                () -> Text.of("question_fleet", name),
                () -> fleetOptions("importAnswer_is"))
            .or(() -> forAll);
    if (answer.isEmpty()) {
      log.openDoubt(row, "fleet");
    }
    return answer
        .filter(given -> given.startsWith(MATCH))
        .map(given -> given.substring(MATCH.length()))
        .orElse(name);
  }

  private List<ImportQuestion.AnswerChoice> fleetOptions(String textKey) {
    return Stream.concat(
            fleets.stream()
                .map(fleet -> ImportQuestion.AnswerChoice.worded(MATCH + fleet, textKey, fleet)),
            Stream.of(ImportQuestion.AnswerChoice.worded(KEEP, "importAnswer_laterFleet")))
        .toList();
  }
}
