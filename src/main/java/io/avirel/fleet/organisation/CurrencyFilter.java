package io.avirel.fleet.organisation;

import io.avirel.platform.persistence.Sql;
import io.avirel.platform.text.Money;
import io.avirel.platform.web.BrowserRequest;
import io.avirel.platform.web.Routes;
import jakarta.inject.Inject;
import org.jboss.resteasy.reactive.server.ServerRequestFilter;

/** Gives each page the currency to write its sums in. */
class CurrencyFilter {
  @Inject BrowserRequest browser;
  @Inject Sql sql;

  @ServerRequestFilter
  void useCurrency() {
    if (browser.loggedIn() && !Routes.isApi(browser.path())) {
      Money.useForRequest(
          sql.first("select coalesce(currency, '') from organisation", row -> row.getString(1))
              .orElseThrow());
    }
  }
}
