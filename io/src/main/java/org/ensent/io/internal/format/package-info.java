/** Tells a file's format from its content, and reads those that are not delimited text. */
@NullMarked
package org.ensent.io.internal.format;

import org.jspecify.annotations.NullMarked;
