/** Parallel loops that can be interrupted and that report their progress. Not API. */
@NullMarked
package org.ensent.internal.work;

import org.jspecify.annotations.NullMarked;
