package io.avirel.surveys;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static io.avirel.testing.Chromium.fill;
import static io.avirel.testing.Chromium.follow;
import static io.avirel.testing.Chromium.press;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import io.avirel.testing.Chromium;
import io.avirel.testing.Hangar;
import io.avirel.testing.PackagedApp;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class SurveyIT {
  @Test
  void threeExpertsOnPhonesChangeASystemsClass() throws Exception {
    PackagedApp app = PackagedApp.shared();
    Hangar hangar = new Hangar(app.api());
    long system = hangar.system("Display", "IN_USE");
    hangar.failure(system, "NO_EFFECT", "null");
    try (Chromium chromium = new Chromium()) {
      Page engineer = chromium.logIn(app.base(), "engineer1", true);
      engineer.navigate("/systems/" + system);
      follow(engineer, "Ask experts");
      follow(engineer, "Major");
      fill(engineer, "situations[3].text", "", "situations[4].text", "", "situations[5].text", "");
      press(engineer, "Save");
      fill(engineer, "people", "Expert 1\nExpert 2\nExpert 3");
      press(engineer, "Invite");
      List<String> links =
          engineer.locator(".personal-link input").all().stream().map(Locator::inputValue).toList();

      contradictAndRevise(start(chromium, app, links.get(0), true));
      answerWithoutScript(start(chromium, app, links.get(1), false));
      answerByKeyboard(start(chromium, app, links.get(2), true));

      engineer.reload();
      assertThat(engineer.locator(".headline")).containsText("3 experts and 3 respondents");
      follow(engineer, "Close survey");
      press(engineer, "Close survey");
      follow(engineer, "Display");
      assertThat(engineer.locator(".headline")).containsText("Major");
    }
  }

  private static Page start(Chromium chromium, PackagedApp app, String link, boolean javaScript) {
    Page page = chromium.open(app.base(), Chromium.PHONE, javaScript);
    page.navigate(link);
    follow(page, "Start");
    return page;
  }

  private static void contradictAndRevise(Page page) {
    Stream.of(
            "A, extremely more",
            "A, extremely more",
            "B, extremely more",
            "4: largely",
            "4: largely",
            "4: largely")
        .forEach(choice -> press(page, choice));
    assertThat(page.locator("#conflicts form")).hasCount(3);
    Chromium.assertUsable(page);
    press(page, "Take the suggestion");
    press(page, "Keep my answers and submit");
    assertThat(page.locator("h1")).hasText("Thank you");
  }

  private static void answerWithoutScript(Page page) {
    press(page, "B, much more");
    follow(page, "Back");
    Stream.of(
            "Both equally",
            "Cannot judge",
            "A, slightly more",
            "3: moderately",
            "4: largely",
            "Cannot judge",
            "Submit")
        .forEach(choice -> press(page, choice));
    assertThat(page.locator("h1")).hasText("Thank you");
  }

  private static void answerByKeyboard(Page page) {
    for (int question = 1; question <= 6; question++) {
      assertThat(page.locator(".progress-line")).containsText("Question " + question);
      page.waitForLoadState();
      page.keyboard().press("ArrowDown");
      page.keyboard().press("Enter");
    }
    page.getByText("Submit", new Page.GetByTextOptions().setExact(true)).press("Enter");
    assertThat(page.locator("h1")).hasText("Thank you");
  }
}
