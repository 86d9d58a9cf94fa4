/** Densities that are themselves drawn at random, each with an exact log density. */
@NullMarked
package org.ensent.bench.wild;

import org.jspecify.annotations.NullMarked;
