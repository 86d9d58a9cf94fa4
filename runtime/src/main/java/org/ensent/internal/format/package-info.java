/** The stored layout of weight tables, and the checks on it. Not API. */
@NullMarked
package org.ensent.internal.format;

import org.jspecify.annotations.NullMarked;
