package io.avirel;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.avirel.calc.InvalidModelException;
import io.avirel.calc.structure.Logic;
import io.avirel.fielddata.cells.Cell;
import io.avirel.fielddata.cells.CellReader;
import io.avirel.fielddata.cells.Notation;
import io.avirel.fielddata.cells.UnreadableCellException;
import io.avirel.fielddata.kinds.RecordKind;
import io.avirel.openpsa.OpenPsaFile;
import io.avirel.openpsa.OpenPsaReader;
import io.avirel.systems.logic.LogicText;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/**
 * Mangles sound inputs at random, from fixed seeds. Each must give a result or a worded refusal.
 */
class ParserFuzzTest {
  private static final List<String> SPLINTERS =
      List.of(
          "",
          "0",
          "-1",
          "9".repeat(20),
          "1e999",
          "NaN",
          ".",
          ",",
          ":",
          "/",
          "(",
          ")",
          "&",
          "|",
          "\"",
          "'",
          "<",
          ">",
          " ",
          "\n",
          "\0",
          "Ї",
          "٣",
          "\ud83d",
          "%",
          "E+",
          "&#0;",
          "top",
          "a");

  private static final String MODEL =
      """
      <opsa-mef><define-fault-tree name="t">
      <define-gate name="top"><or><gate name="g"/><basic-event name="a"/><house-event name="h"/></or></define-gate>
      <define-gate name="g"><atleast min="2"><basic-event name="b"/><basic-event name="c"/>
      <not><basic-event name="d"/></not></atleast></define-gate>
      <define-house-event name="h"><constant value="false"/></define-house-event>
      <define-parameter name="p"><mul><float value="1e-5"/><int value="2"/></mul></define-parameter>
      <define-basic-event name="a"><exponential><parameter name="p"/><system-mission-time/></exponential></define-basic-event>
      <define-basic-event name="d"><float value="0.25"/></define-basic-event>
      <define-CCF-group name="cc" model="beta-factor"><members><basic-event name="b"/><basic-event name="c"/></members>
      <distribution><float value="0.01"/></distribution><factor level="2"><float value="0.1"/></factor></define-CCF-group>
      </define-fault-tree></opsa-mef>""";

  @Test
  void cells() {
    List<CellReader> readers =
        Stream.of(RecordKind.values())
            .flatMap(kind -> kind.fileColumns().stream())
            .distinct()
            .map(column -> new CellReader(column, Notation.TYPED))
            .toList();
    fuzz(
        1_500,
        UnreadableCellException.class,
        List.of(
            "2026-03-31",
            "31.03.26 14:05",
            "Mar-26",
            "46112",
            "1 234,5",
            "1,234.5 h",
            "1234:30",
            "(12)",
            "1.5E-5",
            "34-55-00",
            "NFF",
            "$20k"),
        text ->
            readers.stream()
                .<Runnable>map(
                    reader ->
                        () -> {
                          if (reader.read(Cell.of(text)) instanceof Double number) {
                            assertThat(number).isFinite();
                          }
                        }));
  }

  @Test
  void typedLogic() {
    fuzz(
        20_000,
        IllegalArgumentException.class,
        List.of("A & (B | C: loss)", "2 / (A, B, C) | \"D 1\"", "((A))"),
        text ->
            Stream.of(
                () ->
                    assertThat(LogicText.parse(text, name -> new Logic.UnitFailed(name, null)))
                        .isNotNull()));
  }

  @Test
  void openPsa() {
    fuzz(
        4_000,
        InvalidModelException.class,
        List.of(MODEL),
        text ->
            Stream.of(
                () ->
                    assertThat(
                            OpenPsaReader.read(
                                List.of(new OpenPsaFile("model", text.getBytes(UTF_8))), 100, null))
                        .isNotNull()));
  }

  private static void fuzz(
      int tries,
      Class<? extends RuntimeException> refusal,
      List<String> sound,
      Function<String, Stream<Runnable>> readings) {
    Random random = new Random(1);
    AtomicInteger read = new AtomicInteger();
    for (int round = 0; round < tries; round++) {
      String text = mangled(sound.get(random.nextInt(sound.size())), random);
      readings
          .apply(text)
          .forEach(
              reading -> {
                try {
                  reading.run();
                  read.incrementAndGet();
                } catch (RuntimeException refused) {
                  assertThat(refused).as(text).isExactlyInstanceOf(refusal).message().isNotBlank();
                }
              });
    }
    assertThat(read).as("some inputs are still sound").hasPositiveValue();
  }

  /**
   * In XML, most changes go inside an attribute's value, since the rest would only try the XML
   * reader.
   */
  private static String mangled(String sound, Random random) {
    StringBuilder text = new StringBuilder(sound);
    for (int change = random.nextInt(3); change >= 0; change--) {
      int from = random.nextInt(text.length() + 1);
      int to = Math.min(text.length(), from + random.nextInt(3));
      int value = text.indexOf("=\"", from);
      if (value >= 0 && random.nextInt(5) > 0) {
        from = value + 2;
        to = Math.max(from, text.indexOf("\"", from));
      }
      text.replace(from, to, SPLINTERS.get(random.nextInt(SPLINTERS.size())));
    }
    return text.toString();
  }
}
