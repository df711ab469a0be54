/** The pages and API routes that need a whole system. */
@NullMarked
package io.avirel.systems.web;

import org.jspecify.annotations.NullMarked;
