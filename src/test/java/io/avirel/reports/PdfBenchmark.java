package io.avirel.reports;

import io.avirel.testing.Client;
import io.avirel.testing.Hangar;
import io.avirel.testing.PackagedApp;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.annotations.Warmup;

/** The first PDF that the packaged app makes of a report on 300 systems, with a 512 MB heap. */
@State(org.openjdk.jmh.annotations.Scope.Benchmark)
@BenchmarkMode(Mode.SingleShotTime)
@OutputTimeUnit(TimeUnit.SECONDS)
@Warmup(iterations = 0)
@Measurement(iterations = 1)
@Fork(1)
public class PdfBenchmark {
  private PackagedApp app;
  private long report;

  @Setup
  public void start() throws Exception {
    app = PackagedApp.startForBenchmark();
    Hangar hangar = new Hangar(app.api());
    for (int index = 0; index < 300; index++) {
      hangar.monitoredPair(
          "System " + index, hangar.type(1e-5, Hangar.PRICED), hangar.type(2e-6, Hangar.PRICED));
    }
    report =
        app.api()
            .create("/reports", "{'fleetId': %d, 'title': 'Benchmark'}".formatted(hangar.fleet));
    Client.ok(app.api().post("/reports/" + report + "/submit", ""));
  }

  @Benchmark
  public byte[] threeHundredSystems() {
    return app.api()
        .request()
        .get("/reports/" + report + "/pdf")
        .then()
        .statusCode(200)
        .extract()
        .asByteArray();
  }

  @TearDown
  public void stop() {
    app.close();
  }
}
