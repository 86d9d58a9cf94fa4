/** What real data need before an estimate, and what can be found out about them. Not API. */
@NullMarked
package org.ensent.internal.data;

import org.jspecify.annotations.NullMarked;
