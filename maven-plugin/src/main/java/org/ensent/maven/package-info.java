/** The Maven goals. Their names and parameters are the interface; the classes are not. */
@NullMarked
package org.ensent.maven;

import org.jspecify.annotations.NullMarked;
