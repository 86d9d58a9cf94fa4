/** Columns, in the forms that estimators take. */
@NullMarked
package org.ensent.internal.data;

import org.jspecify.annotations.NullMarked;
