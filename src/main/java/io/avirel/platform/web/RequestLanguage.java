package io.avirel.platform.web;

import io.avirel.platform.text.Language;
import io.quarkus.security.identity.SecurityIdentity;
import io.quarkus.vertx.http.runtime.filters.Filters;
import io.vertx.core.http.Cookie;
import io.vertx.ext.web.LanguageHeader;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.util.stream.Stream;
import org.jboss.resteasy.reactive.server.ServerRequestFilter;

/**
 * Picks each request's language. A page takes the account's, else the browser's last choice, else
 * the one that the browser asks for. The API goes by Accept-Language alone, so that programs keep
 * English.
 */
@Singleton
public class RequestLanguage {
  public static final String COOKIE = "avirel_language";
  public static final String OF_ACCOUNT = "language";

  @Inject RoutingContext request;
  @Inject SecurityIdentity identity;

  void install(@Observes Filters filters) {
    filters.register(
        routing -> {
          ofBrowser(routing).useForRequest();
          routing.next();
        },
        600);
  }

  @ServerRequestFilter(preMatching = true)
  void preferTheAccounts() {
    Language chosen = identity.getAttribute(OF_ACCOUNT);
    if (chosen != null && !Routes.isApi(request.normalizedPath())) {
      chosen.useForRequest();
    }
  }

  private static Language ofBrowser(RoutingContext routing) {
    Cookie chosen =
        Routes.isApi(routing.normalizedPath()) ? null : routing.request().getCookie(COOKIE);
    return Stream.concat(
            Stream.ofNullable(chosen).map(Cookie::getValue),
            routing.acceptableLanguages().stream().map(LanguageHeader::tag))
        .flatMap(tag -> Language.tagged(tag).stream())
        .findFirst()
        .orElse(Language.ENGLISH);
  }
}
