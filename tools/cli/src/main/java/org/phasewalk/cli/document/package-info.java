/** What the commands need beyond the shared REST records: a result's points, and which backends cost money. */
@NullMarked
package org.phasewalk.cli.document;

import org.jspecify.annotations.NullMarked;
