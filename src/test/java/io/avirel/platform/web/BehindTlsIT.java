package io.avirel.platform.web;

import static org.assertj.core.api.Assertions.assertThat;

import io.avirel.platform.persistence.Secrets;
import io.avirel.testing.Client;
import io.avirel.testing.PackagedApp;
import io.avirel.testing.Visitor;
import io.restassured.response.Response;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BehindTlsIT {
  @Test
  void cookiesAreSecureAndNoSecretReachesTheLog(@TempDir Path folder) throws Exception {
    try (PackagedApp app =
        PackagedApp.start(folder, Map.of("AVIREL_URL", "https://avirel.example"))) {
      Visitor visitor = new Visitor(app.base());
      Response login = visitor.logIn("admin", Client.PASSWORD);
      assertThat(login.headers().getValues("Set-Cookie"))
          .isNotEmpty()
          .allSatisfy(
              cookie -> assertThat(cookie).contains("Secure").containsIgnoringCase("HttpOnly"));

      String secret = Secrets.generate();
      Response survey = visitor.get("/s/" + secret);
      assertThat(survey.header("Referrer-Policy")).isEqualTo("no-referrer");
      assertThat(survey.header("Content-Security-Policy"))
          .startsWith("default-src 'self'")
          .doesNotContain("unsafe");
      Client.refused(400, app.api().post("/answers/" + secret, "{"));
      assertThat(app.output())
          .doesNotContain(secret, Client.ADMIN_TOKEN, login.cookie("avirel_login"));
    }
  }
}
