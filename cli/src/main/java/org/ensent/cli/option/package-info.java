/** The options that several commands share. */
@NullMarked
package org.ensent.cli.option;

import org.jspecify.annotations.NullMarked;
