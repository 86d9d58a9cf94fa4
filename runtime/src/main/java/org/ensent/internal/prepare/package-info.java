/**
 * From a caller's columns to rows that are ready for an estimate, and what was found on the way.
 */
@NullMarked
package org.ensent.internal.prepare;

import org.jspecify.annotations.NullMarked;
