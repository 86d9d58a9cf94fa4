/**
 * Each row's terms for the kernel, neighbour and baseline estimators. Nothing here adds them up.
 */
@NullMarked
package org.ensent.internal.plugin;

import org.jspecify.annotations.NullMarked;
