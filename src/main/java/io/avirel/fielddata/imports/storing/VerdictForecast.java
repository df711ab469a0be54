package io.avirel.fielddata.imports.storing;

import io.avirel.fleet.lrutypes.LruType;
import java.util.List;
import java.util.Map;

/**
 * Says what changed LRU types would do to the verdicts. A later package, which knows how to assess,
 * provides it.
 */
public interface VerdictForecast {
  /** One sentence for each failure whose verdict would change. The map is by the types' ids. */
  List<String> ifTypesBecame(Map<Long, LruType> changed);
}
