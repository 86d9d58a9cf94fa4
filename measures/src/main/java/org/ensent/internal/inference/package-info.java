/** The test behind every p-value. */
@NullMarked
package org.ensent.internal.inference;

import org.jspecify.annotations.NullMarked;
