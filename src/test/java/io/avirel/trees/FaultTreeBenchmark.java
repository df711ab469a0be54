package io.avirel.trees;

import io.avirel.openpsa.OpenPsaFile;
import io.avirel.openpsa.OpenPsaReader;
import io.avirel.platform.validation.RefusedException;
import io.avirel.trees.solving.BoundedSolver;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/**
 * Runs us and SCRAM over every model in a folder. Our time is the median of warm runs from the
 * file's bytes to the probability; SCRAM's is the sum of the calculation times that it reports.
 */
public final class FaultTreeBenchmark {
  private static final int WARM_UPS = 3;
  private static final int RUNS = 5;
  private static final BoundedSolver SOLVER = new BoundedSolver();

  private record Run(double probability, double seconds) {}

  private FaultTreeBenchmark() {}

  public static void main(String[] arguments) throws IOException, InterruptedException {
    List<Path> models;
    try (Stream<Path> files = Files.list(Path.of(arguments[0]))) {
      models = files.filter(file -> file.toString().endsWith(".xml")).sorted().toList();
    }
    Map<Path, List<Run>> runs = new LinkedHashMap<>();
    models.forEach(model -> runs.put(model, new ArrayList<>()));
    for (int round = 0; round < WARM_UPS + RUNS; round++) {
      for (Path model : List.copyOf(runs.keySet())) {
        long start = System.nanoTime();
        try {
          runs.get(model).add(ours(model));
        } catch (RefusedException refused) {
          System.out.printf(
              "%s refused after %.1f s: %s%n",
              model.getFileName(), (System.nanoTime() - start) / 1e9, refused.getMessage());
          runs.remove(model);
        }
      }
    }
    double ourTotal = 0;
    double theirTotal = 0;
    int compared = 0;
    for (Path model : models) {
      Optional<Run> ours =
          Stream.ofNullable(runs.get(model))
              .flatMap(all -> all.stream().skip(WARM_UPS))
              .sorted(Comparator.comparingDouble(Run::seconds))
              .skip(RUNS / 2)
              .findFirst();
      Optional<Run> theirs = scram(model);
      System.out.printf(
          "%-20s ours %-28s SCRAM %s%n", model.getFileName(), shown(ours), shown(theirs));
      if (ours.isPresent() && theirs.isPresent()) {
        ourTotal += ours.get().seconds();
        theirTotal += theirs.get().seconds();
        compared++;
      }
    }
    System.out.printf(
        "Over the %d models that both solve: ours %.3f s, SCRAM %.3f s, ratio %.2f%n",
        compared, ourTotal, theirTotal, ourTotal / theirTotal);
  }

  private static String shown(Optional<Run> run) {
    return run.map(solved -> "%.6e %8.4f s".formatted(solved.probability(), solved.seconds()))
        .orElse("not solved");
  }

  private static Run ours(Path model) throws IOException {
    long start = System.nanoTime();
    List<OpenPsaFile> files = List.of(new OpenPsaFile("", Files.readAllBytes(model)));
    double probability =
        SOLVER.run(
            allowance -> OpenPsaReader.read(files, 8_760, null).solve(allowance).probability());
    return new Run(probability, (System.nanoTime() - start) / 1e9);
  }

  private static Optional<Run> scram(Path model) throws IOException, InterruptedException {
    Path report = Files.createTempFile("scram", ".xml");
    Process process =
        new ProcessBuilder("scram", "--bdd", "--probability", "true", "-l", "1", model.toString())
            .redirectOutput(report.toFile())
            .redirectError(ProcessBuilder.Redirect.DISCARD)
            .start();
    boolean solved =
        process.waitFor(BoundedSolver.TIME_LIMIT.toSeconds(), TimeUnit.SECONDS)
            && process.exitValue() == 0;
    process.destroyForcibly();
    String text = Files.readString(report);
    Files.delete(report);
    if (!solved) {
      return Optional.empty();
    }
    return Optional.of(
        new Run(
            numbers("<sum-of-products[^>]* probability=\"([^\"]+)", text).findFirst().orElseThrow(),
            numbers("<(?:products|probability)>([^<]+)", text).sum()));
  }

  private static DoubleStream numbers(String pattern, String text) {
    return Pattern.compile(pattern)
        .matcher(text)
        .results()
        .mapToDouble(match -> Double.parseDouble(match.group(1)));
  }
}
