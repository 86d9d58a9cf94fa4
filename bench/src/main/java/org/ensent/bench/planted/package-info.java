/** Exact truths that are planted in the rows of real tables. */
@NullMarked
package org.ensent.bench.planted;

import org.jspecify.annotations.NullMarked;
