package io.avirel.surveys;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import io.avirel.testing.Client;
import io.avirel.testing.Visitor;
import io.quarkus.test.junit.QuarkusTest;
import java.util.stream.IntStream;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@QuarkusTest
class SurveyEvidenceTest {
  private final Visitor admin = Visitor.loggedInAs("admin");

  @Test
  void onePersonWhoScoresTwoOfFiveIsWarnedOfBeforeClosing() {
    SurveyPanel survey = new SurveyPanel("CATASTROPHIC", "");
    survey.submit("A", question -> question.isScore() ? 2.0 : 1.0);

    Document closing = admin.open(survey.path + "/close");

    assertThat(closing.select("#effect").text())
        .isEqualTo("Closing gives the failure the class Catastrophic.");
    assertThat(closing.select("#evidence").text())
        .contains("One person", "0 of 15", "One person decides it");
    assertThat(closing.select(".alert-warning").text())
        .contains("The panel is small", "under half of its scale");
    Client.ok(Client.ADMIN.post(survey.path + "/close", ""));
    assertThat(admin.open("/systems/" + survey.system).text())
        .contains("one expert, one respondent", "One person decides it");
  }

  @ParameterizedTest
  @ValueSource(doubles = {2, 9})
  void opposedExpertsReadAsOpposedHoweverMildly(double strength) {
    SurveyPanel survey = new SurveyPanel("MINOR", SurveyPanel.situations(4));
    survey.submit("A", question -> question.isScore() ? 3 : strength);
    survey.submit("B", question -> question.isScore() ? 3 : 1 / strength);

    Document page = admin.open(survey.path);

    assertThat(page.select("#consensus").text()).contains("Opposed", "100%");
    assertThat(page.text()).doesNotContain("agree perfectly");
    JsonNode evidence = Client.ADMIN.get(survey.path + "/result").get("evidence");
    assertThat(evidence.at("/matrix/0/1").asDouble()).isCloseTo(1, within(1e-12));
    assertThat(evidence.at("/experts/0/importance/0").asDouble())
        .isCloseTo(strength / (1 + strength) / 2, within(1e-12));
  }

  @Test
  void skippingPairsDoesNotLookConsistent() {
    SurveyPanel survey = new SurveyPanel("MINOR", SurveyPanel.situations(12));
    survey.submit(
        "Skipper", question -> question.second() - question.first() <= 1 ? (Double) 2.0 : null);

    Document page = admin.open(survey.path);

    assertThat(page.select("#experts tbody tr").first().text())
        .contains("11 of 66", "cannot be tested");
    assertThat(page.select("#evidence").text()).contains("55 of 78");
  }

  @Test
  void theSituationThatDecidedIsNamed() {
    SurveyPanel survey = new SurveyPanel("MINOR", SurveyPanel.situations(3));
    survey.submit("A", question -> !question.isScore() ? 1.0 : question.first() == 1 ? 5.0 : 2.0);

    // S2 stands at U = 4, three terms above "below medium": 1 / (1 + 9).
    assertThat(admin.open(survey.path).select("#decided").text())
        .startsWith("“S2”, scored 5 of 5, decided: it fits “below medium”")
        .contains("0.100");
  }

  @Test
  void theShortDesignAsksThirtyQuestionsForTwelveSituationsAndSaysItsCost() {
    SurveyPanel survey =
        new SurveyPanel("MINOR", SurveyPanel.situations(12) + ", 'design': 'SHORT'");
    survey.submit("A", question -> 2.0);

    assertThat(survey.line("A").get("questions").asInt()).isEqualTo(30);
    assertThat(admin.open(survey.path).text())
        .contains("asks 18 of 66 pairs", "times as uncertain");
    assertThat(
            Client.ok(Client.ADMIN.change(survey.path, "{'design': null}")).get("design").asText())
        .isEqualTo("SHORT");
    assertThat(Client.refused(422, Client.ADMIN.change(survey.path, "{'design': 'FULL'}")))
        .contains("frozen");
  }

  @Test
  void respondentsWhoFlatlyDisagreeAreSaidTo() {
    SurveyPanel survey = new SurveyPanel("CATASTROPHIC", "");
    IntStream.range(0, 6)
        .forEach(
            person ->
                survey.submit(
                    "P" + person, question -> question.isScore() ? person % 2 * 5.0 : 1.0));

    assertThat(admin.open(survey.path + "/close").select(".alert-warning").text())
        .contains("split: 3 of 6");
  }
}
