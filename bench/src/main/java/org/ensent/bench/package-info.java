/** The studies and benchmarks behind the figures in the docs. Nothing depends on this module. */
@NullMarked
package org.ensent.bench;

import org.jspecify.annotations.NullMarked;
