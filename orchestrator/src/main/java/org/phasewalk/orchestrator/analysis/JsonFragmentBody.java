package org.phasewalk.orchestrator.analysis;

import com.fasterxml.jackson.core.JsonGenerator;
import io.quarkus.narayana.jta.QuarkusTransaction;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Iterator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.phasewalk.orchestrator.database.StoredJson;
import org.phasewalk.orchestrator.http.ChunkedBody;

/** A JSON response that is read from the database as the client takes it, in one short transaction for each chunk. */
final class JsonFragmentBody implements ChunkedBody {
    private static final int MIN_CHUNK_BYTES = 64 << 10;

    private final Iterator<JsonFragment> fragments;
    private final ByteArrayOutputStream buffer = new ByteArrayOutputStream();
    private final JsonGenerator out = StoredJson.generator(buffer);
    private boolean ended;

    /** The fragments must show rows that never change, since each chunk sees the database at a later moment. */
    JsonFragmentBody(Stream<JsonFragment> fragments) {
        this.fragments = fragments.iterator();
    }

    @Override
    public byte @Nullable [] next() {
        return ended ? null : QuarkusTransaction.requiringNew().call(this::writeChunk);
    }

    private byte[] writeChunk() throws IOException {
        buffer.reset();
        while (buffer.size() < MIN_CHUNK_BYTES && fragments.hasNext()) {
            fragments.next().writeTo(out);
            out.flush();
        }
        ended = !fragments.hasNext();
        return buffer.toByteArray();
    }
}
