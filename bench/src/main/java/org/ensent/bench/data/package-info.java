/** Distributions whose densities are known. */
@NullMarked
package org.ensent.bench.data;

import org.jspecify.annotations.NullMarked;
