package io.avirel.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.groupingBy;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.jacoco.core.analysis.Analyzer;
import org.jacoco.core.analysis.CoverageBuilder;
import org.jacoco.core.analysis.IBundleCoverage;
import org.jacoco.core.analysis.IClassCoverage;
import org.jacoco.core.analysis.ICounter;
import org.jacoco.core.analysis.ISourceNode;
import org.jacoco.core.data.ExecutionData;
import org.jacoco.core.data.ExecutionDataStore;
import org.jacoco.core.internal.analysis.ClassCoverageImpl;
import org.jacoco.core.internal.data.CRC64;
import org.jacoco.core.tools.ExecFileLoader;
import org.jacoco.report.DirectorySourceFileLocator;
import org.jacoco.report.FileMultiReportOutput;
import org.jacoco.report.IReportVisitor;
import org.jacoco.report.MultiReportVisitor;
import org.jacoco.report.html.HTMLFormatter;
import org.jacoco.report.xml.XMLFormatter;

/**
 * Writes target/site/jacoco. JaCoCo knows a class by its bytes, and Quarkus rewrites the entities
 * and every class that refers to one, so JaCoCo's own report goal would show those as never run.
 */
public final class CoverageReport {
  private static final String SOURCES = "src/main/java";

  private CoverageReport() {}

  /** The one argument is the project's folder. */
  public static void main(String[] arguments) throws IOException {
    Path project = Path.of(arguments[0]);
    Path target = project.resolve("target");
    if (!Files.exists(target.resolve("jacoco.exec"))) {
      return;
    }
    ExecFileLoader runs = new ExecFileLoader();
    runs.load(target.resolve("jacoco.exec").toFile());
    CoverageBuilder classes = analyse(project, runs.getExecutionDataStore());
    IBundleCoverage all = classes.getBundle("Avirel");

    Path site = Files.createDirectories(target.resolve("site/jacoco"));
    IReportVisitor report =
        new MultiReportVisitor(
            List.of(
                new HTMLFormatter().createVisitor(new FileMultiReportOutput(site.toFile())),
                new XMLFormatter()
                    .createVisitor(Files.newOutputStream(site.resolve("jacoco.xml")))));
    report.visitInfo(
        runs.getSessionInfoStore().getInfos(), runs.getExecutionDataStore().getContents());
    report.visitBundle(
        all, new DirectorySourceFileLocator(project.resolve(SOURCES).toFile(), UTF_8.name(), 2));
    report.visitEnd();

    Files.writeString(
        site.resolve("totals.txt"),
        "Coverage: lines %s, branches %s%n"
            .formatted(share(all.getLineCounter()), share(all.getBranchCounter())));
  }

  /** Takes each class in the form in which the app runs it, in-process or packaged. */
  private static CoverageBuilder analyse(Path project, ExecutionDataStore runs) throws IOException {
    CoverageBuilder classes = new CoverageBuilder();
    ExecutionDataStore merged = new ExecutionDataStore();
    Analyzer analyzer =
        new Analyzer(
            merged,
            type -> {
              // An annotation processor's classes have no source here.
              if (Files.exists(
                  project
                      .resolve(SOURCES)
                      .resolve(type.getPackageName() + "/" + type.getSourceFileName()))) {
                classes.visitCoverage(withoutGeneratedMethods(type));
              }
            });
    Map<String, List<ExecutionData>> runsByClass =
        runs.getContents().stream().collect(groupingBy(run -> run.getName() + ".class"));
    Path compiled = project.resolve("target/classes");
    try (Stream<Path> files = Files.walk(compiled);
        FileSystem jar =
            FileSystems.newFileSystem(
                project.resolve("target/quarkus-app/quarkus/transformed-bytecode.jar"))) {
      for (Path file : files.filter(path -> path.toString().endsWith(".class")).toList()) {
        String name = compiled.relativize(file).toString().replace('\\', '/');
        byte[] original = Files.readAllBytes(file);
        byte[] running =
            Files.exists(jar.getPath(name)) ? Files.readAllBytes(jar.getPath(name)) : original;
        mergeRuns(
            runsByClass.getOrDefault(name, List.of()),
            CRC64.classId(original),
            CRC64.classId(running),
            merged);
        analyzer.analyzeClass(running, name);
      }
    }
    return classes;
  }

  /**
   * Hibernate orders an annotation's members differently from one JVM to the next, so an entity has
   * several ids for the same code. The store throws if their numbers of probes differ.
   */
  private static void mergeRuns(
      List<ExecutionData> runs, long originalId, long runningId, ExecutionDataStore merged) {
    boolean transformed = runningId != originalId;
    for (ExecutionData run : runs) {
      if (transformed == (run.getId() != originalId)) {
        merged.put(new ExecutionData(runningId, run.getName(), run.getProbes().clone()));
      }
    }
  }

  /** The methods that Hibernate and Qute add have branches, but no line of ours. */
  private static IClassCoverage withoutGeneratedMethods(IClassCoverage type) {
    ClassCoverageImpl ours = new ClassCoverageImpl(type.getName(), type.getId(), type.isNoMatch());
    ours.setSourceFileName(type.getSourceFileName());
    ours.setSignature(type.getSignature());
    ours.setSuperName(type.getSuperName());
    ours.setInterfaces(type.getInterfaceNames());
    type.getMethods().stream()
        .filter(method -> method.getFirstLine() != ISourceNode.UNKNOWN_LINE)
        .forEach(ours::addMethod);
    return ours;
  }

  private static String share(ICounter counter) {
    return String.format(
        Locale.ROOT,
        "%.1f%% (%,d of %,d)",
        100 * counter.getCoveredRatio(),
        counter.getCoveredCount(),
        counter.getTotalCount());
  }
}
