/** Certification bases: the probability limit of each class. */
@NullMarked
package io.avirel.fleet.bases;

import org.jspecify.annotations.NullMarked;
