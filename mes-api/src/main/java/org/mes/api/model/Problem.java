package org.mes.api.model;

import java.util.Collection;
import java.util.List;
import java.util.stream.Collectors;

/** Something that a user should know about a case or its result, in the user's terms. Immutable. */
public final class Problem {
    /** How bad a problem is. */
    public enum Severity {
        /** The result stands. */
        WARNING,
        /** There is no usable result. */
        ERROR
    }

    private final Severity severity;
    private final String code;
    private final String message;
    private final List<String> elements;
    private final Origin origin;
    private final String field;
    private final List<Suggestion> suggestions;

    private Problem(
            Severity severity,
            String code,
            String message,
            List<String> elements,
            Origin origin,
            String field,
            List<Suggestion> suggestions) {
        this.severity = severity;
        this.code = code;
        this.message = message;
        this.elements = List.copyOf(elements);
        this.origin = origin;
        this.field = field;
        this.suggestions = List.copyOf(suggestions);
    }

    /** An error. The message names the elements and the cure, but not the file and line. */
    public static Problem error(String code, String message, List<String> elements) {
        return new Problem(Severity.ERROR, code, message, elements, Origin.NONE, "", List.of());
    }

    /** A warning. The message names the elements, but not the file and line. */
    public static Problem warning(String code, String message, List<String> elements) {
        return new Problem(Severity.WARNING, code, message, elements, Origin.NONE, "", List.of());
    }

    /** Names for a message, as in "a, b, c, d, e and 12 more". Give them all as the problem's elements. */
    public static String listed(Collection<String> names) {
        return listed(names, 5);
    }

    /** As {@link #listed(Collection)}, but with at most this many names written out. */
    public static String listed(Collection<String> names, int most) {
        String first = names.stream().limit(most).collect(Collectors.joining(", "));
        return names.size() > most ? first + " and " + (names.size() - most) + " more" : first;
    }

    /** A copy that points to a place in a file. */
    public Problem at(Origin place) {
        return new Problem(severity, code, message, elements, place, field, suggestions);
    }

    /** A copy that points to a field. */
    public Problem inField(String name) {
        return new Problem(severity, code, message, elements, origin, name, suggestions);
    }

    /** A copy with cures, the best first. */
    public Problem suggesting(List<Suggestion> cures) {
        return new Problem(severity, code, message, elements, origin, field, cures);
    }

    /** Warning or error. */
    public Severity severity() {
        return severity;
    }

    /** Whether this is an error. */
    public boolean isError() {
        return severity == Severity.ERROR;
    }

    /** A stable word for programs, such as {@code unsupplied}. */
    public String code() {
        return code;
    }

    /** What is wrong and what to do about it. The wording may change between releases. */
    public String message() {
        return message;
    }

    /** The ids of the elements concerned. */
    public List<String> elements() {
        return elements;
    }

    /** The place in a file, or {@link Origin#NONE}. */
    public Origin origin() {
        return origin;
    }

    /** The field concerned; may be empty. */
    public String field() {
        return field;
    }

    /** Quantities to fix or to free, the best first; may be empty. */
    public List<Suggestion> suggestions() {
        return suggestions;
    }

    /** The place, if known, and the message. */
    @Override
    public String toString() {
        return origin.file().isEmpty() ? message : origin + ": " + message;
    }
}
