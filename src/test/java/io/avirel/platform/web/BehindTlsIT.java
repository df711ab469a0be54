package io.avirel.platform.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.avirel.platform.persistence.Secrets;
import io.avirel.testing.Client;
import io.avirel.testing.PackagedApp;
import io.avirel.testing.Visitor;
import io.restassured.response.Response;
import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;
import java.net.URI;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BehindTlsIT {
  @Test
  void cookiesAreSecureAddressesAreTheProxysAndTheLogIsClean(@TempDir Path folder)
      throws Exception {
    try (PackagedApp app =
        PackagedApp.start(
            folder,
            Map.of(
                "AVIREL_URL",
                "https://avirel.example",
                "QUARKUS_HTTP_PROXY_PROXY_ADDRESS_FORWARDING",
                "true",
                "QUARKUS_HTTP_PROXY_ALLOW_X_FORWARDED",
                "true",
                "QUARKUS_HTTP_PROXY_TRUSTED_PROXIES",
                "127.0.0.1,192.0.2.0/24"))) {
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

      List<Integer> statuses =
          IntStream.range(0, 6)
              .mapToObj(
                  guess ->
                      visitor
                          .request()
                          .header(
                              "X-Forwarded-For",
                              "198.51.100." + guess + ", 203.0.113.7:500" + guess + ", 192.0.2.1")
                          .formParams(
                              Map.of(
                                  "csrf",
                                  visitor.csrfToken(),
                                  "username",
                                  "admin",
                                  "password",
                                  "wrong"))
                          .post("/login")
                          .statusCode())
              .toList();
      assertThat(statuses).containsExactly(422, 422, 422, 422, 422, 429);

      assertThat(app.api().delete("/fleets").header("Allow")).isEqualTo("GET, HEAD, OPTIONS, POST");
      hangUp(
          app,
          "POST /api/v1/imports/removals HTTP/1.1\r\nContent-Type: text/csv\r\nContent-Length: 100000",
          "date");
      hangUp(app, "GET /api/v1/backups/fresh HTTP/1.1", "");
      Client.ok(app.api().request().get("/fleets"));
      app.api().request().get("/backups/fresh");

      assertThat(app.output())
          .contains("Wrong password for admin from 203.0.113.7")
          .doesNotContain("ERROR", secret, Client.ADMIN_TOKEN, login.cookie("avirel_login"));
    }
  }

  private static void hangUp(PackagedApp app, String head, String body) throws IOException {
    try (Socket socket =
        new Socket(InetAddress.getLoopbackAddress(), URI.create(app.base()).getPort())) {
      socket
          .getOutputStream()
          .write(
              (head
                      + "\r\nHost: avirel.example\r\nAuthorization: Bearer "
                      + Client.ADMIN_TOKEN
                      + "\r\n\r\n"
                      + body)
                  .getBytes(UTF_8));
      LockSupport.parkNanos(Duration.ofMillis(100).toNanos());
    }
  }
}
