/** Benchmarks of the tuned parts, each on its own. */
@NullMarked
package org.ensent.bench.jmh;

import org.jspecify.annotations.NullMarked;
