/** One class for each command. */
@NullMarked
package org.ensent.cli.command;

import org.jspecify.annotations.NullMarked;
