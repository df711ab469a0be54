package io.avirel.fielddata.imports;

import com.fasterxml.jackson.databind.JsonNode;
import io.avirel.testing.Client;
import io.avirel.testing.Organisation;
import io.avirel.testing.PackagedApp;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.annotations.Warmup;

/** Imports removals through the packaged app's API, into an empty table, with a 512 MB heap. */
@State(org.openjdk.jmh.annotations.Scope.Benchmark)
@BenchmarkMode(Mode.SingleShotTime)
@OutputTimeUnit(TimeUnit.SECONDS)
@Warmup(iterations = 0)
@Measurement(iterations = 1)
@Fork(1)
public class ImportBenchmark {
  @Param({"100000", "1000000"})
  public int removals;

  private PackagedApp app;
  private String file;

  @Setup
  public void start() throws Exception {
    app = PackagedApp.startForBenchmark();
    Organisation organisation = new Organisation(removals / 100_000);
    Client.ok(app.api().upload("aircraft", organisation.aircraft()));
    Client.ok(app.api().upload("lru-types", organisation.lruTypes()));
    file = organisation.removals();
  }

  @Benchmark
  public JsonNode importRemovals() {
    return Client.ok(app.api().upload("removals", file));
  }

  @TearDown
  public void stop() {
    app.close();
  }
}
