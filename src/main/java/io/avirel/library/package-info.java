/**
 * Ready-made systems: the generic ones that come with Avirel, and those that the organisation has
 * saved.
 */
@NullMarked
package io.avirel.library;

import org.jspecify.annotations.NullMarked;
