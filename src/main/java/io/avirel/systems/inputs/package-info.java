/** All of one system's entered data, read together for an assessment. */
@NullMarked
package io.avirel.systems.inputs;

import org.jspecify.annotations.NullMarked;
