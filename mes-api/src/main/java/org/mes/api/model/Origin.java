package org.mes.api.model;

/**
 * Where something stands in a file.
 *
 * @param file the file's name as the user gave it; empty for something built in code
 * @param line counted from 1; 0 if unknown
 */
public record Origin(String file, int line) {
    /** The origin of something built in code. */
    public static final Origin NONE = new Origin("", 0);

    /** {@code file:line}, as much of it as is known. */
    @Override
    public String toString() {
        return line > 0 ? file + ":" + line : file;
    }
}
