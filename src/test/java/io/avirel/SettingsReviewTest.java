package io.avirel;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SettingsReviewTest {
  private static List<String> warningsOf(Map<String, String> settings) {
    return new SettingsReview(name -> Optional.ofNullable(settings.get(name))).warnings();
  }

  @ParameterizedTest
  @CsvSource({
    "avirel.admin.password,x,AVIREL_ADMIN_PASSWORD",
    "avirel.backup.passphrase,\uFFFD,LC_ALL",
    "avirel.url,https://example.org/avirel,no path",
    "quarkus.mailer.password,secret,START_TLS=REQUIRED",
    "quarkus.http.proxy.proxy-address-forwarding,true,TRUSTED_PROXIES"
  })
  void anUnsafeSettingIsNamed(String name, String value, String warning) {
    assertThat(warningsOf(Map.of(name, value))).singleElement().asString().contains(warning);
  }

  @Test
  void soundSettingsPassInSilence() {
    assertThat(
            warningsOf(
                Map.of(
                    "avirel.url",
                    "https://example.org:8443/",
                    "quarkus.mailer.password",
                    "secret",
                    "quarkus.mailer.start-tls",
                    "REQUIRED")))
        .isEmpty();
  }
}
