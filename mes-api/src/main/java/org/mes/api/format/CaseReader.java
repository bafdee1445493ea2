package org.mes.api.format;

import java.io.IOException;
import java.util.Map;
import org.mes.api.model.Case;

/** The service that adds a file format. A reader only translates: the solver validates the case. Stateless. */
public interface CaseReader {
    /** A short name, such as {@code matpower}. */
    String format();

    /** The options that it takes, with one line of help each. Any other option is an error. */
    default Map<String, String> options() {
        return Map.of();
    }

    /** Whether a file that begins with this text, some tens of thousands of characters, is in this format. */
    boolean recognises(String beginning);

    /** Whether a file that begins with these bytes, a few hundred, is in a binary form of this format. Asked first. */
    default boolean recognisesBytes(byte[] beginning) {
        return false;
    }

    /**
     * Reads a case. Mistakes after which reading can go on belong in {@link Case#problems}.
     *
     * @throws org.mes.api.model.InvalidCaseException if nothing usable can be read
     */
    Case read(CaseSource source) throws IOException;
}
