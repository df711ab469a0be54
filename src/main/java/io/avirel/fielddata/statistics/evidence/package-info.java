/** What the records give to other features: the evidence for a rate, and ages at failure. */
@NullMarked
package io.avirel.fielddata.statistics.evidence;

import org.jspecify.annotations.NullMarked;
