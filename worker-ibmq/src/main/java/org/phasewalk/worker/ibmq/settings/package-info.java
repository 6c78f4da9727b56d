/** What an operator can set, the account aside. */
@NullMarked
package org.phasewalk.worker.ibmq.settings;

import org.jspecify.annotations.NullMarked;
