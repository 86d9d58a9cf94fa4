/** Delimited text: its encoding, separator, header and rows. */
@NullMarked
package org.ensent.io.internal.text;

import org.jspecify.annotations.NullMarked;
