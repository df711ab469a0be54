package io.avirel.trees;

import io.avirel.audit.Register;
import io.avirel.audit.Snapshot;
import io.avirel.audit.Subject;
import io.avirel.database.Refusal;
import io.avirel.database.Search;
import io.avirel.database.Slice;
import io.avirel.database.Stored;
import io.avirel.mef.FaultTree;
import io.avirel.mef.MefFile;
import io.avirel.mef.MefReader;
import io.avirel.text.Text;
import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The register of uploaded fault trees. */
@Singleton
public class Trees extends Register<UploadedTree, TreeRow> {
  @Inject Solver solver;

  Trees() {
    super(TreeRow.class, TreeRow::new);
  }

  /** Reads and solves the files before the edit begins, so that nobody else waits for them. */
  public Stored<UploadedTree> upload(UploadedTree.Request request) {
    List<MefFile> files = validation.check(request).files();
    if (files.isEmpty() || files.stream().anyMatch(file -> !file.isComplete())) {
      throw Refusal.invalid("files", Text.of("tree_noFile"));
    }
    return create(
        solver.run(
            allowance -> {
              FaultTree tree = MefReader.read(files, request.missionHours(), request.topGate());
              return new UploadedTree(
                  request.name(),
                  request.missionHours(),
                  files.stream().map(MefFile::name).toList(),
                  tree,
                  TreeResults.of(tree, allowance));
            }));
  }

  Slice<UploadedTree.Summary> list(Search search) {
    return search.run(
        TreeRow.find(
                Search.inAnyOf("name")
                    + search.orderBy(
                        Map.of(
                            "name",
                            "lower(name)",
                            "events",
                            "basicEvents",
                            "probability",
                            "probability"),
                        "id desc"),
                search.pattern())
            .project(UploadedTree.Summary.class));
  }

  @Override
  protected void check(UploadedTree tree, @Nullable Stored<UploadedTree> current) {
    // Reading the files has checked all there is.
  }

  @Override
  protected Snapshot snapshot(Stored<UploadedTree> stored) {
    UploadedTree tree = stored.data();
    record Noted(String name, double missionHours, List<String> files) {}
    return Snapshot.of(
        new Subject("tree", stored.id()),
        "tree",
        tree.name(),
        new Noted(tree.name(), tree.missionHours(), tree.files()));
  }
}
