/** Changes of coordinates that bring rows to the unit cube, with a nearly flat density there. */
@NullMarked
package org.ensent.internal.flatten;

import org.jspecify.annotations.NullMarked;
