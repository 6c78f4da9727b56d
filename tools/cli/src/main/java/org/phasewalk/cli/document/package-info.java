/** What the server answers, as far as the commands read it. Fields that a newer server adds are ignored. */
@NullMarked
package org.phasewalk.cli.document;

import org.jspecify.annotations.NullMarked;
