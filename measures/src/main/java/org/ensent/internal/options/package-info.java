/** What a caller has chosen. */
@NullMarked
package org.ensent.internal.options;

import org.jspecify.annotations.NullMarked;
