package io.avirel.assessment.editor;

import static org.assertj.core.api.Assertions.assertThat;

import io.avirel.testing.Client;
import io.avirel.testing.Hangar;
import io.avirel.testing.Visitor;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.response.Response;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@QuarkusTest
class LogicEditorTest {
  private final Hangar hangar = new Hangar();
  private final long type = hangar.type(1e-4, Hangar.MODES);
  private final long system = hangar.system("Radio", "IN_USE");
  private final List<Long> units =
      Stream.of("A", "B (left)", "C/D", "C-D")
          .map(label -> hangar.unit(system, label, type, Hangar.EVIDENT))
          .toList();
  private final long failure = hangar.failure(system, "MAJOR", Hangar.fails(units.get(0)));
  private final Visitor admin = Visitor.loggedInAs("admin");
  private Document page = admin.open("/failures/" + failure + "/logic");

  private int send(String... namesAndValues) {
    Map<String, String> typed = new HashMap<>();
    for (int index = 0; index < namesAndValues.length; index += 2) {
      typed.put(namesAndValues[index], namesAndValues[index + 1]);
    }
    Response answer = admin.submit(page, "#editor", typed);
    page = Visitor.html(answer);
    return answer.statusCode();
  }

  private String text() {
    return page.expectFirst("#text").text();
  }

  @Test
  void typedLogicShowsItsProbabilityBeforeAnythingIsStored() {
    send("text", "both lanes=(a&b [left]:LOSS)", "do", "draw");

    assertThat(text()).isEqualTo("both lanes = (A & B [left]: loss)");
    assertThat(page.select("#drafted .figures").text())
        .contains("1.98 × 10⁻⁸", "As saved 1.00 × 10⁻⁴", "Meets limit");
    assertThat(page.select(".gate-ALL .gate-name").text()).isEqualTo("both lanes");
    assertThat(hangar.listed(system).get("verdict").asText()).isEqualTo("EXCEEDS");
    assertThat(send("do", "save")).isEqualTo(303);
    assertThat(Client.ADMIN.get("/failures/" + failure).at("/when/name").asText())
        .isEqualTo("both lanes");
  }

  @Test
  void textThatWasNotRedrawnIsStillWhatIsSavedAndAMistakeIsKept() {
    assertThat(send("text", "A & Z", "do", "save")).isEqualTo(422);
    assertThat(text()).isEqualTo("A & Z");
    assertThat(page.select(".field-error").text()).contains("“Z”");

    send("text", "2 / (A, C-D, C-D #2)", "do", "save");

    assertThat(Client.ADMIN.get("/failures/" + failure).at("/when/of").findValuesAsText("unit"))
        .containsExactly(units.get(0).toString(), units.get(3).toString(), units.get(2).toString());
  }

  @Test
  void aBranchIsCopiedAndEachStepUndone() {
    send("text", "(A & C-D) | ?", "do", "draw");
    send("do", "copy:n_0");
    assertThat(text()).isEqualTo("(A & C-D) | (A & C-D) | ?");

    send("do", "undo");
    assertThat(text()).isEqualTo("(A & C-D) | ?");
    send("do", "undo");
    assertThat(text()).isEqualTo("A");
  }

  @ParameterizedTest
  @CsvSource({"do,start:DUAL,A & B [left]", "do,remove:n_0,B [left]", "n,'',''", "text,'',''"})
  void workIsDiscardedOnlyAfterAQuestion(String field, String value, String outcome) {
    String tree = "(A & C-D) | B [left]";
    send("text", tree, "do", "draw");

    send(field, value);
    assertThat(page.select("#question").text()).contains("5 nodes");
    assertThat(text()).isEqualTo(tree);
    send("do", "confirm");

    assertThat(text()).isEqualTo(outcome);
  }

  @Test
  void leavingAsksOnlyIfSomethingIsUnsaved() {
    assertThat(send("text", "A & C-D", "do", "leave")).isEqualTo(200);
    assertThat(page.select("#question").text()).contains("not been saved");
    send("do", "undo");
    assertThat(send("do", "leave")).isEqualTo(303);
  }
}
