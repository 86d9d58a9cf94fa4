/** Works out how the rows of a call were collected: as series, subjects, trials or copies. */
@NullMarked
package org.ensent.internal.design;

import org.jspecify.annotations.NullMarked;
