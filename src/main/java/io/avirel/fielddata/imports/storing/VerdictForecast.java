package io.avirel.fielddata.imports.storing;

import io.avirel.fleet.lrutypes.LruType;
import io.avirel.fleet.mel.MelItem;
import io.avirel.platform.persistence.Stored;
import java.util.List;
import java.util.Map;

/**
 * Says what changed records would do to the verdicts. A later package, which knows how to assess,
 * provides it.
 */
public interface VerdictForecast {
  /** One sentence for each failure whose verdict would change. The map is by the types' ids. */
  List<String> ifTypesBecame(Map<Long, LruType> changed);

  /** The same for changed items of an equipment list, which their units follow. */
  List<String> ifMelItemsBecame(List<Stored<MelItem>> changed);

  boolean hasLinkedUnits(long melItemId);
}
