package io.avirel.fielddata.imports.reading;

import io.avirel.fielddata.cells.Cell;
import io.avirel.fielddata.cells.CellReader;
import io.avirel.fielddata.cells.ChoiceWords;
import io.avirel.fielddata.cells.HeaderUnit;
import io.avirel.fielddata.cells.Keywords;
import io.avirel.fielddata.cells.Notation;
import io.avirel.fielddata.cells.RecordColumn;
import io.avirel.fielddata.cells.UnreadableCellException;
import io.avirel.fielddata.imports.files.FileRow;
import io.avirel.fielddata.imports.headers.FileColumn;
import io.avirel.fielddata.imports.questions.ImportQuestion;
import io.avirel.fielddata.imports.questions.ImportQuestions;
import io.avirel.platform.text.Numbers;
import io.avirel.platform.text.Text;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads one of our columns from a file's rows, and asks about each word that it does not know. */
final class ColumnValues {
  /** Stands for a value whose rows the user leaves out. */
  static final Object SKIPPED = new Object();

  private static final String BLANK = "blank";

  /** The Latin or Cyrillic letter that gets printed for a zero. */
  private static final Pattern LETTER_O = Pattern.compile("[OoОо]");

  private final ColumnSource source;
  private final CellReader reader;
  private final ImportQuestions questions;

  /**
   * @param unitsRow the row of units; one with no cells if there is none
   */
  ColumnValues(
      ColumnSource source, Notation notation, FileRow unitsRow, int headerRow, ReadingLog log) {
    this.source = source;
    questions = log.questions();
    ChoiceWords words = new ChoiceWords(source.ours(), source.header().whole());
    reader =
        new CellReader(
            source.ours(),
            notation,
            meansEitherWay(source) ? words.withoutYesAndNo() : words,
            factor(source, unitsRow, headerRow, log));
    if (source.companion() != null) {
      log.conversion(
          Text.of("import_joined", source.header().whole(), source.companion().header().whole()));
    }
  }

  ColumnSource source() {
    return source;
  }

  Optional<LocalDate> dayIn(FileRow line) {
    return reader.dayIn(source.cellIn(line));
  }

  @Nullable Object read(FileRow line) {
    Cell cell = source.cellIn(line);
    try {
      return reader.read(cell);
    } catch (UnreadableCellException unreadable) {
      if (unreadable.doubt().orElse(null) != UnreadableCellException.Doubt.UNKNOWN_VALUE
          && !isWordForNoFigure(cell)) {
        throw unreadable;
      }
      String answer = askAbout(cell).orElseThrow(() -> unreadable);
      return answer.equals(ImportQuestions.SKIP)
          ? SKIPPED
          : new CellReader(source.ours(), Notation.TYPED)
              .read(answer.equals(BLANK) ? Cell.EMPTY : Cell.of(answer));
    }
  }

  /** The header is part of the key, since a 1 under one header may be a 0 under another. */
  private Optional<String> askAbout(Cell cell) {
    String word = ChoiceWords.plain(cell);
    if (word.length() > 60) {
      return Optional.empty();
    }
    String topic =
        String.join(
            ".",
            ImportQuestions.VALUE,
            source.ours().name(),
            Keywords.plain(source.header().whole()));
    return questions.ask(
        topic,
        word,
        () ->
            Text.of("question_value", cell.text(), source.header().whole(), source.ours().label()),
        () -> options(cell));
  }

  private List<ImportQuestion.AnswerChoice> options(Cell cell) {
    Stream<ImportQuestion.AnswerChoice> values =
        source.ours().choices().isEmpty()
            ? Stream.of(ImportQuestion.AnswerChoice.worded(BLANK, "importAnswer_blank"))
            : source.ours().options().stream()
                .map(option -> new ImportQuestion.AnswerChoice(option.value(), option.label()));
    Stream<ImportQuestion.AnswerChoice> zero =
        source.ours().isNumber() && LETTER_O.matcher(cell.text()).matches()
            ? Stream.of(ImportQuestion.AnswerChoice.worded("0", "importAnswer_zero"))
            : Stream.empty();
    return Stream.of(zero, values, Stream.of(ImportQuestions.skipping()))
        .flatMap(choices -> choices)
        .toList();
  }

  /** Such as UNK, where a number or a date may be left out. */
  private boolean isWordForNoFigure(Cell cell) {
    RecordColumn ours = source.ours();
    return !ours.required()
        && (ours.isNumber() || ours.isDate())
        && ours.defaultValue() == null
        && cell.content() == Cell.Content.TEXT
        && cell.text().chars().noneMatch(Character::isDigit);
  }

  /**
   * Under "Censor" some tools write 1 for a failure and others for a survivor. Where there is a 2
   * or a −1, a 1 may be either too.
   */
  private static boolean meansEitherWay(ColumnSource source) {
    FileColumn column = source.main();
    if (column == null || source.ours().type() != RecordColumn.ColumnType.FLAG) {
      return false;
    }
    boolean aboutCensoring =
        column.plainStem().contains("cens")
            && source.ours().choices().values().stream()
                .noneMatch(words -> words.contains(column.plainStem()));
    return aboutCensoring || column.anyMatch("[2-9]|-1");
  }

  private static double factor(
      ColumnSource source, FileRow unitsRow, int headerRow, ReadingLog log) {
    if (source.main() == null || source.companion() != null) {
      return 1;
    }
    try {
      double factor =
          HeaderUnit.factor(
              source.ours(), source.header(), unitsRow.cell(source.main().position()).text());
      if (factor != 1) {
        log.conversion(
            Text.of(
                factor < 1 ? "import_divided" : "import_multiplied",
                source.header().whole(),
                Numbers.general(Math.max(factor, 1 / factor))));
      }
      return factor;
    } catch (UnreadableCellException wrongUnit) {
      log.problem(headerRow, source.ours().name(), wrongUnit);
      return 1;
    }
  }
}
