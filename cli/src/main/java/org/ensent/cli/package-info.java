/** The {@code ensent} command. Its flags and output are stable; its classes are not API. */
@NullMarked
package org.ensent.cli;

import org.jspecify.annotations.NullMarked;
