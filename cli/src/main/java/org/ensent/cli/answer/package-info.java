/** What a command returns: immutable data, which each front end puts into its own form. */
@NullMarked
package org.ensent.cli.answer;

import org.jspecify.annotations.NullMarked;
