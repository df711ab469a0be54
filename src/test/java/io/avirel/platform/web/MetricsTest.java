package io.avirel.platform.web;

import static org.assertj.core.api.Assertions.assertThat;

import io.avirel.platform.persistence.Secrets;
import io.avirel.testing.Client;
import io.avirel.testing.Visitor;
import io.quarkus.test.junit.QuarkusTest;
import java.util.List;
import org.junit.jupiter.api.Test;

@QuarkusTest
class MetricsTest {
  @Test
  void metricsNeedALoginAndHoldNoSecret() {
    String secret = Secrets.generate();
    Visitor stranger = new Visitor();
    for (String path :
        List.of("/s/" + secret, "/s/" + secret + "/nothing/here", "/api/v1/answers/" + secret)) {
      stranger.get(path);
      stranger.request().delete(path);
    }
    assertThat(stranger.get("/q/metrics").statusCode()).isEqualTo(401);
    assertThat(Client.ADMIN.request().basePath("/q").get("/metrics").asString())
        .contains(
            "http_server_requests_seconds_count", "jvm_memory_used_bytes", "agroal_active_count")
        .doesNotContain(secret);
  }
}
