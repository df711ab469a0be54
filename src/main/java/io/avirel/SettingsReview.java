package io.avirel;

import io.avirel.admin.accounts.Passwords;
import io.avirel.platform.persistence.Secrets;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Finds settings that are unsafe or cannot work. None of them stops the app from starting. */
record SettingsReview(Function<String, Optional<String>> settings) {
  private static final int SHORTEST_TOKEN = 20;

  List<String> warnings() {
    List<String> warnings = new ArrayList<>();
    if (is("avirel.admin.password", password -> password.length() < Passwords.MIN_LENGTH)) {
      warnings.add(
          "AVIREL_ADMIN_PASSWORD has under %d characters, and can be guessed. Log in and change it."
              .formatted(Passwords.MIN_LENGTH));
    }
    if (is("avirel.admin.token", token -> token.length() < SHORTEST_TOKEN)) {
      warnings.add(
          "AVIREL_ADMIN_TOKEN has under %d characters, and can be guessed. Set a long random one."
              .formatted(SHORTEST_TOKEN));
    }
    if (is("avirel.url", url -> !url.matches("https?://[^/?#\\s]+/*"))) {
      warnings.add(
          "AVIREL_URL must be a scheme and a host with no path, such as https://avirel.example.org. Avirel cannot be served under a path, and its links will not work.");
    }
    if (isSet("quarkus.mailer.password")
        && !is("quarkus.mailer.start-tls", "REQUIRED"::equalsIgnoreCase)
        && !isOn("quarkus.mailer.tls")
        && !isOn("quarkus.mailer.ssl")) {
      warnings.add(
          "The mail password goes in clear to a server that offers no STARTTLS. Set QUARKUS_MAILER_START_TLS=REQUIRED.");
    }
    if (isOn("quarkus.http.proxy.proxy-address-forwarding")
        && !isSet("quarkus.http.proxy.trusted-proxies")) {
      warnings.add(
          "Anybody who reaches this port can claim any address. Set QUARKUS_HTTP_PROXY_TRUSTED_PROXIES.");
    }
    Stream.of("avirel.admin.password", "avirel.backup.passphrase", "quarkus.mailer.password")
        .filter(name -> is(name, Secrets::isGarbled))
        .forEach(
            name ->
                warnings.add(
                    name + " has letters that this locale cannot read. Set LC_ALL=C.UTF-8."));
    return warnings;
  }

  private boolean isSet(String name) {
    return settings.apply(name).isPresent();
  }

  private boolean isOn(String name) {
    return is(name, Boolean::parseBoolean);
  }

  private boolean is(String name, Predicate<String> test) {
    return settings.apply(name).filter(test).isPresent();
  }
}
