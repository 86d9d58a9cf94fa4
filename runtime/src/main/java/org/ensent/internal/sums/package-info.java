/** Row terms and their sums: plain data that own no threads. */
@NullMarked
package org.ensent.internal.sums;

import org.jspecify.annotations.NullMarked;
