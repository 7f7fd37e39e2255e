/**
 * What the Python package talks to, over the standard streams. The two are built together, so their
 * messages are not public.
 */
@NullMarked
package org.nrsched.cli.bridge;

import org.jspecify.annotations.NullMarked;
