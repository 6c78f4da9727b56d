package org.phasewalk.orchestrator.analysis;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;

/** Writes a bounded piece of a JSON document. It may read the database, so it must be called in a transaction. */
public interface JsonFragment {
    void writeTo(JsonGenerator out) throws IOException;
}
