package io.avirel.analyses.results;

import com.fasterxml.jackson.annotation.JsonProperty;
import io.avirel.platform.text.Text;
import io.avirel.platform.web.sheet.Sheet;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What an analysis gives. It holds numbers and the keys of texts, so that a report can freeze it
 * and still be read in any language.
 *
 * @param figures by the key of each one's label
 */
public record AnalysisResult(
    List<Sentence> words, Map<String, ResultValue> figures, List<ResultTable> tables) {
  public record Sentence(String key, List<ResultValue> values) {
    public static Sentence of(String key, ResultValue... values) {
      return new Sentence(key, List.of(values));
    }

    @JsonProperty
    public String message() {
      return Text.of(key, values.stream().map(ResultValue::shown).toArray());
    }
  }

  /** {@code key} is that of its title, and {@code columns} are those of its headers. */
  public record ResultTable(String key, List<String> columns, List<List<ResultValue>> rows) {
    public boolean numeric(int column) {
      return !rows.isEmpty() && rows.get(0).get(column).text() == null;
    }

    public Sheet sheet() {
      return Sheet.of(
          key,
          columns,
          rows,
          row -> row.stream().<@Nullable Object>map(ResultValue::cell).toList());
    }
  }

  public List<Sheet> sheets() {
    return Stream.concat(
            Stream.of(
                Sheet.of(
                    "analysis_figures",
                    List.of("history_field", "report_value"),
                    List.copyOf(figures.entrySet()),
                    figure -> Sheet.row(Text.of(figure.getKey()), figure.getValue().cell()))),
            tables.stream().map(ResultTable::sheet))
        .toList();
  }
}
