package io.avirel.trees.uploads;

import io.avirel.openpsa.FaultTree;
import io.avirel.openpsa.OpenPsaFile;
import io.avirel.openpsa.OpenPsaReader;
import io.avirel.platform.crud.CrudService;
import io.avirel.platform.history.HistorySnapshot;
import io.avirel.platform.history.HistorySubject;
import io.avirel.platform.persistence.ListQuery;
import io.avirel.platform.persistence.Slice;
import io.avirel.platform.persistence.Stored;
import io.avirel.platform.text.Text;
import io.avirel.platform.validation.RefusedException;
import io.avirel.trees.solving.BoundedSolver;
import io.avirel.trees.solving.TreeResults;
import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Stores uploaded fault trees. */
@Singleton
public class TreeService extends CrudService<UploadedTree, TreeRow> {
  @Inject BoundedSolver solver;

  TreeService() {
    super(TreeRow.class, TreeRow::new);
  }

  /** Reads and solves the files before the edit begins, so that nobody else waits for them. */
  public Stored<UploadedTree> upload(UploadedTree.TreeUpload request) {
    List<OpenPsaFile> files = validator.check(request).files();
    if (files.isEmpty() || files.stream().anyMatch(file -> !file.isComplete())) {
      throw RefusedException.invalid("files", Text.of("tree_noFile"));
    }
    return create(
        solver.run(
            allowance -> {
              FaultTree tree = OpenPsaReader.read(files, request.missionHours(), request.topGate());
              return new UploadedTree(
                  request.name(),
                  request.missionHours(),
                  files.stream().map(OpenPsaFile::name).toList(),
                  tree,
                  TreeResults.of(tree, allowance));
            }));
  }

  Slice<UploadedTree.Summary> list(ListQuery listQuery) {
    return listQuery.run(
        TreeRow.find(
                ListQuery.inAnyOf("name")
                    + listQuery.orderBy(
                        Map.of(
                            "name",
                            "lower(name)",
                            "events",
                            "basicEvents",
                            "probability",
                            "probability"),
                        "id desc"),
                listQuery.pattern())
            .project(UploadedTree.Summary.class));
  }

  @Override
  protected void check(UploadedTree tree, @Nullable Stored<UploadedTree> current) {
    // Nothing is left to check: reading the files has refused whatever was wrong.
  }

  @Override
  protected HistorySnapshot snapshot(Stored<UploadedTree> stored) {
    UploadedTree tree = stored.data();
    record Noted(String name, double missionHours, List<String> files) {}
    return HistorySnapshot.of(
        new HistorySubject("tree", stored.id()),
        "tree",
        tree.name(),
        new Noted(tree.name(), tree.missionHours(), tree.files()));
  }
}
