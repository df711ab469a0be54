package io.avirel.fielddata.imports.reading;

import static java.util.stream.Collectors.joining;

import io.avirel.fielddata.cells.RecordColumn;
import io.avirel.fielddata.cells.UnreadableCellException;
import io.avirel.fielddata.imports.files.ColumnLayout;
import io.avirel.fielddata.imports.headers.HeaderMatcher;
import io.avirel.fielddata.imports.questions.ImportQuestion;
import io.avirel.fielddata.imports.questions.ImportQuestions;
import io.avirel.fielddata.kinds.RecordKind;
import io.avirel.platform.text.Text;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * Settles which column of a file holds which of ours, and asks where the headers leave that open.
 */
final class LayoutQuestions {
  private static final String NONE = "0";

  private LayoutQuestions() {}

  static ColumnLayout settle(ColumnLayout layout, ReadingLog log) {
    Map<String, Integer> chosen = new HashMap<>();
    new TreeMap<>(layout.doubts())
        .forEach(
            (name, doubt) -> {
              RecordColumn ours = layout.kind().column(name);
              Optional<String> answer =
                  log.questions()
                      .ask(
                          "column",
                          name,
                          () -> Text.of("question_column", ours.label()),
                          () -> options(layout, doubt));
              if (answer.isPresent()) {
                chosen.put(name, Integer.parseInt(answer.get()) - 1);
              } else if (doubt.binding()) {
                log.problem(
                    layout.headerRow(),
                    name,
                    new UnreadableCellException(
                        "file_doubtfulColumn",
                        ours.label(),
                        doubt.positions().stream()
                            .map(layout.headers()::get)
                            .collect(joining("; "))));
              } else {
                log.openDoubt(layout.headerRow(), name);
              }
            });
    return layout.with(chosen);
  }

  /** Raises the question whether a file that was sent as removals holds only their findings. */
  static void suggestFindings(ColumnLayout layout, ImportQuestions questions) {
    boolean likeFindings =
        layout.kind() == RecordKind.REMOVALS
            && layout.lacking().contains(layout.kind().column("registration"))
            && Stream.of("part_number", "serial_number", "finding")
                .allMatch(layout.positions()::containsKey);
    if (likeFindings) {
      questions.ask(
          "file",
          "kind",
          () -> Text.of("question_findings"),
          () ->
              List.of(
                  ImportQuestion.AnswerChoice.worded(
                      RecordKind.FINDINGS.slug(), "importAnswer_asFindings")));
    }
  }

  private static List<ImportQuestion.AnswerChoice> options(
      ColumnLayout layout, HeaderMatcher.ColumnDoubt doubt) {
    return Stream.concat(
            doubt.positions().stream()
                .map(
                    position ->
                        new ImportQuestion.AnswerChoice(
                            Integer.toString(position + 1),
                            (position + 1) + ": " + layout.headers().get(position))),
            Stream.of(ImportQuestion.AnswerChoice.worded(NONE, "import_notInFile")))
        .toList();
  }
}
