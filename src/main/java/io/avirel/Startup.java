package io.avirel;

import io.avirel.admin.accounts.FirstAdmin;
import io.avirel.assessment.summaries.SummaryUpdater;
import io.avirel.demo.Demo;
import io.avirel.fielddata.records.CountAhead;
import io.avirel.platform.text.Build;
import io.avirel.platform.text.Text;
import io.avirel.platform.web.Links;
import io.quarkus.logging.Log;
import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import jakarta.annotation.Priority;
import jakarta.enterprise.context.control.ActivateRequestContext;
import jakarta.enterprise.event.Observes;
import jakarta.enterprise.inject.Produces;
import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Duration;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.eclipse.microprofile.config.Config;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/** Readies the database for its first user, and tells whoever started the app how to get in. */
@Singleton
class Startup {
  private static final CountDownLatch STOPPED = new CountDownLatch(1);
  private static final Duration SHUTDOWN_PATIENCE = Duration.ofSeconds(30);
  private static volatile boolean serving;

  @Inject FirstAdmin firstAdmin;
  @Inject Demo demo;
  @Inject Config config;
  @Inject CountAhead countAhead;
  @Inject SummaryUpdater summaryUpdater;

  @ConfigProperty(name = "avirel.demo", defaultValue = "false")
  boolean demoWanted;

  @ConfigProperty(name = "avirel.restoring", defaultValue = "false")
  boolean restoring;

  /** Waits until requests in flight have finished, so that the database outlives them. */
  static void awaitShutdown() {
    try {
      if (serving && !STOPPED.await(SHUTDOWN_PATIENCE.toSeconds(), TimeUnit.SECONDS)) {
        System.err.println("Requests are still running; stopping the database anyway.");
      }
    } catch (InterruptedException interrupted) {
      Thread.currentThread().interrupt();
    }
  }

  @ActivateRequestContext
  void start(@Observes StartupEvent event, Links links) {
    if (restoring) {
      return;
    }
    // The password is printed, not logged, so that log collectors do not keep it. It comes first,
    // so that a later failure to start cannot lose it.
    firstAdmin
        .ensure()
        .ifPresent(password -> System.out.println(Text.of("startup_password", password)));
    new SettingsReview(name -> config.getOptionalValue(name, String.class))
        .warnings()
        .forEach(warning -> Log.warnf("CHECK THE SETTINGS: %s", warning));
    boolean demoLoaded = demoWanted && demo.loadIfEmpty();
    summaryUpdater.recomputeOutdated();
    countAhead.now();
    Log.infof("Avirel %s has started", Build.VERSION);
    System.out.println(Text.of("startup_address", links.absolute("/"), FirstAdmin.USERNAME));
    if (demoLoaded) {
      System.out.println(Text.of("startup_demo"));
    }
    serving = true;
  }

  void stop(@Observes @Priority(Integer.MAX_VALUE) ShutdownEvent event) {
    STOPPED.countDown();
  }

  @Produces
  @Singleton
  static Clock clock() {
    return Clock.systemUTC();
  }
}
