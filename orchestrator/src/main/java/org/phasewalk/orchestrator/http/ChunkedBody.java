package org.phasewalk.orchestrator.http;

import java.io.IOException;
import org.jspecify.annotations.Nullable;

/**
 * A response body that is made a chunk at a time, as the client takes it. Between two chunks it must hold no database
 * connection, lock or permit, because a client may stop reading at any point.
 */
public interface ChunkedBody {
    /**
     * Makes the next chunk, on a worker thread.
     *
     * @return null at the end, or no bytes if the next chunk is not ready yet
     */
    byte @Nullable [] next() throws IOException;

    /** Called once when the response has ended, whether or not the client took all of it. */
    default void close() throws IOException {}
}
