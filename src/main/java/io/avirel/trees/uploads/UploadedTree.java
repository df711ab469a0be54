package io.avirel.trees.uploads;

import io.avirel.openpsa.FaultTree;
import io.avirel.openpsa.OpenPsaFile;
import io.avirel.platform.validation.Amount;
import io.avirel.trees.solving.TreeResults;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Size;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A tree as it was read, with its results. It is never edited: a new version is a new upload. */
public record UploadedTree(
    String name, double missionHours, List<String> files, FaultTree tree, TreeResults results) {
  /** What an engineer sends. A file's content is Base64 in JSON. */
  public record TreeUpload(
      @NotBlank @Size(max = 200) String name,
      @NotNull @Amount Double missionHours,
      @Nullable @Size(max = 500) String topGate,
      @NotNull @Size(max = 50) List<@NotNull OpenPsaFile> files) {}

  /** A line of the list. */
  public record Summary(
      long id,
      String name,
      double missionHours,
      String topGate,
      long basicEvents,
      double probability) {}
}
