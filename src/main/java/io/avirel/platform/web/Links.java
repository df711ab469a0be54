package io.avirel.platform.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.inject.Singleton;
import java.net.URLEncoder;
import java.util.Optional;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/** Addresses as somebody outside the server must write them. */
@Singleton
public class Links {
  private final String base;

  Links(
      @ConfigProperty(name = "avirel.url") Optional<String> publicUrl,
      @ConfigProperty(name = "quarkus.http.host") String host,
      @ConfigProperty(name = "quarkus.http.port") int port) {
    String localUrl = "http://" + (host.equals("0.0.0.0") ? "localhost" : host) + ":" + port;
    base = publicUrl.orElse(localUrl).replaceAll("/+$", "");
  }

  public String absolute(String path) {
    return base + path;
  }

  boolean isHttps() {
    return base.startsWith("https:");
  }

  public static String encode(String value) {
    return URLEncoder.encode(value, UTF_8);
  }

  /** The path if it is one of ours. Browsers read "//host" and "/\host" as another site. */
  public static String ownOrHome(String path) {
    return path.matches("/[a-z][\\w/?&=%.+-]*") ? path : "/";
  }
}
