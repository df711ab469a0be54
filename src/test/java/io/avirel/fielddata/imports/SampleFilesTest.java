package io.avirel.fielddata.imports;

import static io.avirel.testing.Client.ADMIN;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.avirel.fielddata.imports.files.Encodings;
import io.avirel.testing.Client;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.response.Response;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.StringReader;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVRecord;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each sample, saved as people save it, gives the clean file's rows or names the cause. */
@QuarkusTest
class SampleFilesTest {
  private static final List<String> KINDS =
      List.of("aircraft", "lru-types", "utilisation", "removals", "installations", "lives");
  private static final String DATE = "(\\d{4})-(\\d\\d)-(\\d\\d)";
  private static final String DECIMAL = "\\d+\\.\\d+";

  static String sample(String kind) throws IOException {
    return Files.readString(Path.of("src/test/resources/imports", kind + ".csv"));
  }

  private static Response send(String kind, byte[] file, String query) {
    return ADMIN
        .request()
        .contentType("application/octet-stream")
        .body(file)
        .post("/imports/" + kind + "/preview" + query);
  }

  private static JsonNode preview(String kind, String file, String query) {
    return Client.ok(send(kind, file.getBytes(UTF_8), query));
  }

  private static List<List<String>> cells(String kind) throws IOException {
    return CSVFormat.DEFAULT.parse(new StringReader(sample(kind))).stream()
        .map(CSVRecord::toList)
        .toList();
  }

  private static String save(
      List<List<String>> rows, char separator, UnaryOperator<String> respell) {
    CSVFormat format = CSVFormat.DEFAULT.builder().setDelimiter(separator).get();
    return rows.stream()
        .map(row -> format.format(row.stream().map(respell).toArray()))
        .collect(joining("\r\n"));
  }

  private static String number(String cell, Locale locale) {
    return cell.matches(DECIMAL) ? String.format(locale, "%,.2f", Double.valueOf(cell)) : cell;
  }

  private static Map<String, byte[]> variants(String kind) throws IOException {
    List<List<String>> rows = cells(kind);
    String clean = sample(kind);
    Map<String, String> texts = new LinkedHashMap<>();
    texts.put("BOM", "\uFEFF" + clean);
    texts.put(
        "semicolons and German numbers", save(rows, ';', cell -> number(cell, Locale.GERMANY)));
    texts.put("French numbers", save(rows, ';', cell -> number(cell, Locale.FRANCE)));
    texts.put("thousands commas", save(rows, ',', cell -> number(cell, Locale.US)));
    texts.put("day first", save(rows, ',', cell -> cell.replaceAll(DATE, "$3/$2/$1")));
    texts.put(
        "month first, with a time",
        save(rows, ',', cell -> cell.replaceAll(DATE, "$2/$3/$1 0:00:00")));
    texts.put(
        "dots",
        save(
            rows,
            ';',
            cell -> cell.replaceAll(DATE, "$3.$2.$1").replaceAll("^(\\d{4})-(\\d\\d)$", "$2.$1")));
    texts.put(
        "month names",
        save(
            rows,
            ',',
            cell ->
                cell.replaceAll("2026-01-(\\d\\d)", "$1-Jan-26")
                    .replaceAll("2026-02-(\\d\\d)", "February $1, 2026")));
    texts.put(
        "serials",
        save(
            rows,
            ',',
            cell ->
                cell.matches(DATE) ? "" + (LocalDate.parse(cell).toEpochDay() + 25_569) : cell));
    texts.put("hours and minutes", clean.replace("231.5", "231:30").replace("312.25", "312:15"));
    texts.put(
        "title, gap and totals",
        "Export of 2026\n\n" + clean.replaceFirst("\n", "\n,,\n") + "Total,,\n");
    texts.put(
        "synonyms",
        clean
            .replace("part_number", "P/N")
            .replace("serial_number", "S/N")
            .replace("registration", "TAIL")
            .replace("no fault found", "NFF"));
    texts.put(
        "reversed",
        save(
            rows.stream()
                .map(
                    row ->
                        IntStream.range(0, row.size())
                            .mapToObj(index -> row.get(row.size() - 1 - index))
                            .toList())
                .toList(),
            ',',
            cell -> cell));
    Map<String, byte[]> files = new LinkedHashMap<>();
    texts.forEach((name, text) -> files.put(name, text.getBytes(UTF_8)));
    files.put(
        "UTF-16 with tabs",
        ("\uFEFF" + save(rows, '\t', cell -> cell)).getBytes(StandardCharsets.UTF_16LE));
    if (Encodings.CYRILLIC.newEncoder().canEncode(clean)) {
      files.put("Windows-1251", clean.getBytes(Encodings.CYRILLIC));
    }
    files.put("XLSX", workbook(rows));
    return files;
  }

  /** With numbers and dates as a spreadsheet holds them, behind a sheet of notes. */
  private static byte[] workbook(List<List<String>> rows) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (Workbook workbook = new Workbook(bytes, "test", null)) {
      workbook.newWorksheet("Notes").value(0, 0, "Read me");
      Worksheet sheet = workbook.newWorksheet("Data");
      for (int row = 0; row < rows.size(); row++) {
        for (int column = 0; column < rows.get(row).size(); column++) {
          String cell = rows.get(row).get(column);
          if (cell.matches(DATE)) {
            sheet.value(row, column, LocalDate.parse(cell));
            sheet.style(row, column).format("dd/mm/yyyy").set();
          } else if (cell.equals("231.5")) {
            sheet.value(row, column, 231.5 / 24);
            sheet.style(row, column).format("[h]:mm").set();
          } else if (cell.matches("[\\d.]+")) {
            sheet.value(row, column, Double.valueOf(cell));
            sheet
                .style(row, column)
                .format(cell.startsWith("0") ? "0".repeat(cell.length()) : "General")
                .set();
          } else {
            sheet.value(row, column, cell);
          }
        }
      }
    }
    return bytes.toByteArray();
  }

  @TestFactory
  List<DynamicTest> everySampleInEveryForm() throws IOException {
    List<DynamicTest> tests = new ArrayList<>();
    for (String kind : KINDS) {
      JsonNode clean = preview(kind, sample(kind), "").get("rows");
      assertThat(clean).hasSize(cells(kind).size() - 1);
      variants(kind)
          .forEach(
              (name, file) ->
                  tests.add(
                      DynamicTest.dynamicTest(
                          kind + ": " + name,
                          () -> {
                            JsonNode read = Client.ok(send(kind, file, ""));
                            assertThat(read.get("problems")).as(name).isEmpty();
                            assertThat(read.get("rows")).as(name).isEqualTo(clean);
                          })));
    }
    return tests;
  }

  @Test
  void codesStayTextAndWesternLettersSurvive() throws IOException {
    String western = sample("lru-types").replaceAll("\\p{IsCyrillic}+", "x");
    JsonNode rows =
        Client.ok(send("lru-types", western.getBytes(Encodings.WESTERN), "")).get("rows");

    assertThat(rows.findValuesAsText("part_number")).contains("007700", "12E345");
    assertThat(rows.at("/3/manufacturer").textValue()).isEqualTo("Société Exemple");
    assertThat(rows.at("/3/price").doubleValue()).isEqualTo(4200.75);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      03/04/2026;10 | 05/06/2026;10 | date order   | dateOrder=MONTH_FIRST | 2026-03-04 10.0
      45810;10      | 1/28/2024;10  | serial date  | serialDates=SWAPPED   | 2025-02-06 10.0
      2026-01-02;1,234 | 2026-01-03;7 | decimal mark | decimalMark=COMMA   | 2026-01-02 1.234
      """)
  void whatIsAmbiguousIsAskedAbout(
      String first, String second, String cause, String answer, String expected) {
    String file = "Date;TSI;Tail;P/N;Reason\n%s;A;P;U\n%s;A;P;U".formatted(first, second);

    assertThat(preview("removals", file, "").at("/problems/0").toString())
        .contains("\"row\":2", cause);
    JsonNode row = preview("removals", file, "?" + answer).at("/rows/0");
    assertThat(row.get("date").asText() + " " + row.get("hours_since_installation"))
        .isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      2026-02-30,A,P,U,1,y       | no day of the calendar
      2026-02-03,A,1.2E+11,U,1,y | turned into a number
      2026-02-03,A,P,U,-1,y      | must be from 0
      2026-02-03,A,P,U,NaN,y     | not a number
      2026-02-03,A,P,U,1,5,y     | more cells than the header
      2026-02-03,A,P,maybe,1,y   | not one of
      2026-01-01,a,P,U,2,y       | Row 2 is the same record
      """)
  void aBadRowIsNamed(String row, String cause) {
    JsonNode read =
        preview("removals", "date,tail,pn,reason,hours,NFF\n2026-01-01,A,P,U,1,y\n" + row, "");

    assertThat(read.get("rows").findValuesAsText("finding")).containsExactly("no fault found");
    assertThat(read.at("/problems/0").toString()).contains("\"row\":3", cause);
  }

  @Test
  void unreadableFilesAreRefusedByName() throws IOException {
    ByteArrayOutputStream bomb = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bomb)) {
      zip.putNextEntry(new ZipEntry("xl/sharedStrings.xml"));
      zip.write(new byte[50 << 20]);
    }
    Map.of(
            "unpacks",
            bomb.toByteArray(),
            "empty",
            new byte[0],
            "damaged",
            Arrays.copyOf(workbook(cells("lives")), 500),
            "quotation mark",
            "hours,failed\n\"1,1\n".getBytes(UTF_8),
            "encoding",
            "hours,failed,note\n1,1,起落架".getBytes(Charset.forName("GBK")))
        .forEach(
            (cause, file) ->
                assertThat(Client.refused(422, send("lives", file, ""))).contains(cause));
    assertThat(Client.refused(413, ADMIN.request().body(new byte[3 << 20]).post("/calc/life")))
        .contains("2 MB");
  }
}
