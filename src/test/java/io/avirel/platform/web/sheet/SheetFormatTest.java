package io.avirel.platform.web.sheet;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.avirel.fielddata.cells.Cell;
import jakarta.ws.rs.core.StreamingOutput;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class SheetFormatTest {
  @Test
  void aFormulaAfterASemicolonStaysTextAndReadsBackAsItWas() throws IOException {
    ByteArrayOutputStream csv = new ByteArrayOutputStream();
    Sheet sheet =
        new Sheet(
            "Notes",
            List.of("id", "note"),
            Stream.of(List.of("28 V;-55 C", "x; =1"), List.of(-1, "checked;=1+1;ok")));

    ((StreamingOutput) SheetFormat.CSV.download("notes", sheet).getEntity()).write(csv);

    assertThat(csv.toString(UTF_8))
        .endsWith("\"28 V;-55 C\",\"x;' =1\"\r\n-1,\"checked;'=1+1;ok\"\r\n");
    assertThat(Cell.of("checked;'=1+1;ok").text()).isEqualTo("checked;=1+1;ok");
  }
}
