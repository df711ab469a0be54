package io.avirel.fleet.defaults;

import io.avirel.fleet.FleetDocumentService;
import io.avirel.platform.text.Text;
import io.avirel.platform.validation.RefusedException;
import jakarta.inject.Singleton;
import java.util.HashSet;
import java.util.Set;

/** Stores each fleet's names for ATA codes. */
@Singleton
public class ChapterNamesService extends FleetDocumentService<ChapterNames> {
  ChapterNamesService() {
    super("chapters", ChapterNames.class);
  }

  @Override
  protected void check(ChapterNames chapters) {
    Set<String> seen = new HashSet<>();
    for (ChapterNames.ChapterName name : chapters.names()) {
      if (!seen.add(name.code())) {
        throw RefusedException.invalid("names[" + seen.size() + "].code", Text.of("invalid_taken"));
      }
    }
  }
}
