/** The solvers of the weight programs, and the certificates that judge them. Not API. */
@NullMarked
package org.ensent.weightgen.solve;

import org.jspecify.annotations.NullMarked;
