/** Turns grid specifications into proved tables, for the command and the Maven plugin. Not API. */
@NullMarked
package org.ensent.weightgen;

import org.jspecify.annotations.NullMarked;
