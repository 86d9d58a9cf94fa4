/** What a caller should know about an estimate, as data. */
@NullMarked
package org.ensent.internal.finding;

import org.jspecify.annotations.NullMarked;
