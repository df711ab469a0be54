package io.avirel.platform.web;

import io.quarkus.vertx.http.runtime.ProxyConfig;
import io.quarkus.vertx.http.runtime.VertxHttpConfig;
import io.smallrye.common.net.CidrAddress;
import io.smallrye.common.net.Inet;
import io.vertx.core.http.HttpServerRequest;
import jakarta.inject.Singleton;
import java.net.InetAddress;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/**
 * The caller's address. Quarkus takes the first that a forwarding header names, which the caller
 * wrote. Proxies add theirs at the end, so we take the last that is not a trusted proxy's own.
 */
@Singleton
class ClientAddress {
  /** Quarkus sets it on each request while forwarding is on, over any that was sent. */
  private static final String FROM_TRUSTED_PROXY = "X-Forwarded-Trusted-Proxy";

  private static final Pattern FORWARDED_FOR = Pattern.compile("(?i)\\bfor=\"?([^\";,]+)");

  private final ProxyConfig proxy;
  private final List<CidrAddress> trusted;

  ClientAddress(
      VertxHttpConfig http,
      @ConfigProperty(name = "quarkus.http.proxy.trusted-proxies") Optional<List<String>> proxies) {
    proxy = http.proxy();
    trusted =
        proxies.orElse(List.of()).stream()
            .map(
                range ->
                    range.contains("/")
                        ? range
                        : withoutPort(range) + (withoutPort(range).contains(":") ? "/128" : "/32"))
            .flatMap(range -> Stream.ofNullable(Inet.parseCidrAddress(range)))
            .toList();
  }

  String of(HttpServerRequest request) {
    String address = request.connection().remoteAddress().hostAddress();
    if (proxy.proxyAddressForwarding() && "true".equals(request.getHeader(FROM_TRUSTED_PROXY))) {
      for (String hop : hops(request)) {
        InetAddress parsed = Inet.parseInetAddress(withoutPort(hop));
        if (parsed != null && trusted.stream().noneMatch(range -> range.matches(parsed))) {
          address = parsed.getHostAddress();
        }
      }
    }
    return address;
  }

  private List<String> hops(HttpServerRequest request) {
    return proxy.allowXForwarded().orElse(!proxy.allowForwarded())
        ? List.of(String.join(",", request.headers().getAll("X-Forwarded-For")).split(",", -1))
        : FORWARDED_FOR
            .matcher(String.join(",", request.headers().getAll("Forwarded")))
            .results()
            .map(found -> found.group(1))
            .toList();
  }

  private static String withoutPort(String hop) {
    return hop.strip().replaceFirst("^(?:\\[(.*)]|([\\d.]+))(?::\\d+)?$", "$1$2");
  }
}
