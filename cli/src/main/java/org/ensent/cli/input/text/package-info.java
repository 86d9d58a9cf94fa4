/** Delimited text: its encoding, separator, header and rows. */
@NullMarked
package org.ensent.cli.input.text;

import org.jspecify.annotations.NullMarked;
