/** Which table each estimator takes its weights from. */
@NullMarked
package org.ensent.internal.weights;

import org.jspecify.annotations.NullMarked;
